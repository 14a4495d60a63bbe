// Spares the page the decoding of the same few strings, such as the names of attributes, hundreds of times in a step.
//
// wasm-bindgen has a cache of its own, `intern`, but that makes a step no quicker.
(() => {
  "use strict";

  const MOST_BYTES = 80;
  const PLACES = 1024;
  const HASH_FACTOR = 31;

  /** The last string that had each hash. @type {string[]} */
  const recent = new Array(PLACES).fill("");

  /** @param {Uint8Array} memory @param {number} start @param {number} length */
  function placeOf(memory, start, length) {
    let hash = 0;
    for (let index = 0; index < length; index++) hash = (hash * HASH_FACTOR + memory[start + index]) | 0;
    return hash & (PLACES - 1);
  }

  /**
   * Only in ASCII is each byte a character.
   * @param {string} text @param {Uint8Array} memory @param {number} start @param {number} length
   */
  function isSameAscii(text, memory, start, length) {
    if (text.length !== length) return false;
    for (let index = 0; index < length; index++) {
      const byte = memory[start + index];
      if (byte > 0x7f || byte !== text.charCodeAt(index)) return false;
    }
    return true;
  }

  window.gjDecode = (decoder, memory, start, length) => {
    if (length > MOST_BYTES) return decoder.decode(memory.subarray(start, start + length));
    const place = placeOf(memory, start, length);
    if (!isSameAscii(recent[place], memory, start, length)) {
      recent[place] = decoder.decode(memory.subarray(start, start + length));
    }
    return recent[place];
  };

  /** `decoder.decode(memory().subarray(start, start + length))`, whatever a minifier has made of the names. */
  const DECODING = /([\w$]+)\.decode\(([\w$]+\(\))\.subarray\(([\w$]+), ?\3 ?\+ ?([\w$]+)\)\)/;

  window.gjKeepingShortStrings = (glue) => glue.replace(DECODING, "gjDecode($1, $2, $3, $4)");
})();
