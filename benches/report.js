// The rows that the browser's benchmarks print.
import { existsSync, readFileSync } from "node:fs";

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

/** @param {{ what: string, detail: string, value: number, max: number, unit: string }} measured */
export function target({ what, detail, value, max, unit }) {
  const shown = value.toFixed(value < 20 ? 2 : 0);
  row(what, detail, `at most ${max}${unit}`, `${shown}${unit}`, value <= max ? "met" : "MISSED");
}

/** @param {string} subject */
export function heading(subject) {
  console.log(`| ${subject} | Measured | Target | Value | Result |\n|---|---|---|--:|---|`);
}

/** Linux's count of the processor time that has been used, and that a virtual machine's host has kept back. */
function processorTicks() {
  if (!existsSync("/proc/stat")) return undefined;
  const [, user, nice, system, , , , , stolen] = readFileSync("/proc/stat", "utf8").split(/\s+/).map(Number);
  return { used: user + nice + system, stolen };
}

const ticksAtStart = processorTicks();

/**
 * Reports the processor time taken by a virtual machine's host. Frames are lost during that time, so frame measurements
 * must be read together with it.
 */
export function reportStolenTime() {
  const ticks = processorTicks();
  if (!ticks || !ticksAtStart) return;
  const stolen = ticks.stolen - ticksAtStart.stolen;
  const share = stolen / (stolen + ticks.used - ticksAtStart.used);
  console.log(`\nThe host kept back ${Math.round(100 * share)}% of the processor time that this run asked for.`);
}
