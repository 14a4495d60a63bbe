// Takes named sections out of a wasm file.

/** @import { Files } from "./page.mjs" */

const HEADER_BYTES = 8;
/** The kind of section that has a name and no meaning to WebAssembly itself. */
const CUSTOM = 0;

/** Reads a length in LEB128, and gives the bytes that follow it. @param {Buffer} bytes @param {number} start */
function lengthPrefixed(bytes, start) {
  let length = 0;
  let next = start;
  let byte;
  do {
    byte = bytes[next];
    length += (byte & 0x7f) << (7 * (next - start));
    next++;
  } while (byte & 0x80);
  return { content: bytes.subarray(next, next + length), end: next + length };
}

/**
 * The custom sections whose names match, and the program without them.
 * @param {Buffer} wasm @param {RegExp} wanted @returns {{program: Buffer, sections: Files}}
 */
export function takeSections(wasm, wanted) {
  const kept = [wasm.subarray(0, HEADER_BYTES)];
  const sections = new Map();
  for (let start = HEADER_BYTES; start < wasm.length; ) {
    const { content, end } = lengthPrefixed(wasm, start + 1);
    const name = wasm[start] === CUSTOM ? lengthPrefixed(content, 0) : undefined;
    if (name && wanted.test(name.content.toString())) sections.set(name.content.toString(), content.subarray(name.end));
    else kept.push(wasm.subarray(start, end));
    start = end;
  }
  return { program: Buffer.concat(kept), sections };
}
