// The rows that the browser's benchmarks print.

/** @param {number[]} values */
export const sum = (values) => values.reduce((total, value) => total + value);
/** @param {number[]} values */
export const mean = (values) => sum(values) / values.length;
/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
/** @param {number} milliseconds */
export const ms = (milliseconds) => `${milliseconds.toFixed(1)} ms`;
/** @param {(string | number)[]} cells */
export const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

/** @param {{ what: string, detail: string, value: number, most: number, unit: string }} measured */
export function target({ what, detail, value, most, unit }) {
  const shown = value.toFixed(value < 20 ? 2 : 0);
  row(what, detail, `at most ${most}${unit}`, `${shown}${unit}`, value <= most ? "met" : "MISSED");
}

/** @param {string} subject */
export function heading(subject) {
  console.log(`| ${subject} | Measured | Target | Value | Result |\n|---|---|---|--:|---|`);
}
