// Lists the files in the folders that a lecturer chooses or drops. src/ui/homework/receipts.rs is the Rust side of
// this file.
(() => {
  "use strict";

  /** Asks for a folder. The promise never settles if the user cancels. @returns {Promise<FileWithPath[]>} */
  function choose() {
    const input = Object.assign(document.createElement("input"), { type: "file", webkitdirectory: true });
    return new Promise((resolve) => {
      input.onchange = () =>
        resolve(Array.from(input.files ?? [], (file) => ({ path: file.webkitRelativePath, file })));
      input.click();
    });
  }

  /** @param {FileSystemEntry} entry @returns {AsyncGenerator<FileWithPath>} */
  async function* filesUnder(entry) {
    if (entry.isFile) {
      const file = await new Promise((resolve, reject) =>
        /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject),
      );
      yield { path: entry.fullPath.slice(1), file };
      return;
    }
    // A folder is listed in batches, and an empty batch is the last.
    const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
    const nextBatch = () => new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    for (let batch = await nextBatch(); batch.length > 0; batch = await nextBatch()) {
      for (const child of batch) yield* filesUnder(child);
    }
  }

  /**
   * Lists the dropped files, and stops as soon as there are more than `limit`. Call this during the event, because the
   * browser empties the transfer afterwards.
   * @param {DataTransfer} transfer @param {number} limit
   */
  async function dropped(transfer, limit) {
    const items = Array.from(transfer.items, (item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
    /** @type {FileWithPath[]} */
    const found = [];
    for (const { entry, file } of items) {
      if (entry?.isDirectory) {
        for await (const inner of filesUnder(entry)) if (found.push(inner) > limit) return found;
      } else if (file) found.push({ path: file.name, file });
    }
    return found;
  }

  window.gjFolders = { choose, dropped };
})();
