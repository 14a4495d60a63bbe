// Keeps the drafts of instances. src/ui/autosave/drafts.rs is its other half, and docs/formats.md has the format.
//
// Drafts live in IndexedDB, which has the room but takes its time. So each is first written to local storage, which
// is done at once, and stays there until the database has it. The first release's drafts are taken in the same way.
(() => {
  "use strict";

  const { openDB } = window.idb;

  const VERSION = 2;
  const KEY_PREFIX = "garey-johnson.draft.";
  /** Some versions of Safari never answer. */
  const MILLISECONDS_TO_CONNECT = 10_000;

  /** @typedef {{heading: DraftHeading, file: string}} Draft */

  /** An id is a family's name, and then perhaps a dot and the name of one writer. @param {string} id */
  const familyOf = (id) => id.split(".")[0];
  const freshName = () => Date.now().toString(36) + Math.random().toString(36).slice(2, 8);
  /** @param {string} id */
  const freshBranch = (id) => `${familyOf(id)}.${freshName()}`;
  const ignore = () => undefined;

  // Local storage

  /** @template T @param {(storage: Storage) => T} use @returns {T | undefined} Nothing if it is blocked or full. */
  function withLocal(use) {
    try {
      return use(localStorage);
    } catch {
      return undefined;
    }
  }

  function localIds() {
    const keys = withLocal(Object.keys) ?? [];
    return keys.filter((key) => key.startsWith(KEY_PREFIX)).map((key) => key.slice(KEY_PREFIX.length));
  }

  /** @param {string} id @param {string} line @returns {DraftHeading} */
  function parseHeading(id, line) {
    const damaged = { id, saved: 0, damagedLine: line };
    try {
      const { version, saved, title, tasks, replaces } = JSON.parse(line);
      const isWhole = Number.isFinite(saved) && typeof title === "string" && Number.isInteger(tasks);
      return isWhole ? { id, version, saved, title, tasks, replaces } : damaged;
    } catch {
      return damaged;
    }
  }

  /** @param {string} id @returns {Draft | undefined} */
  function readLocal(id) {
    const text = withLocal((storage) => storage.getItem(KEY_PREFIX + id));
    if (typeof text !== "string") return undefined;
    const fileStart = text.indexOf("\n") + 1;
    return { heading: parseHeading(id, text.slice(0, fileStart)), file: text.slice(fileStart) };
  }

  /** @param {Draft} draft @returns {boolean} Whether it was written. */
  function writeLocal({ heading, file }) {
    const isWritten = withLocal((storage) => {
      storage.setItem(KEY_PREFIX + heading.id, `${JSON.stringify(heading)}\n${file}`);
      return true;
    });
    return isWritten ?? false;
  }

  /** @param {string} id @param {(present: Draft) => boolean} mayGo */
  function removeLocal(id, mayGo) {
    const present = readLocal(id);
    if (present && mayGo(present)) withLocal((storage) => storage.removeItem(KEY_PREFIX + id));
  }

  // The database

  /** @type {Promise<DraftDatabase> | undefined} */
  let connection;

  /** After a failure or a lost connection, the next call tries again. @returns {Promise<DraftDatabase>} */
  function connect() {
    const forget = () => (connection = undefined);
    if (connection) return connection;
    connection = new Promise((resolve, reject) => {
      setTimeout(reject, MILLISECONDS_TO_CONNECT);
      const opening = openDB("garey-johnson", 1, {
        upgrade(database) {
          database.createObjectStore("headings");
          database.createObjectStore("files");
        },
        // A later release wants to upgrade it.
        blocking() {
          opening.then((database) => database.close());
          forget();
        },
        terminated: forget,
      });
      opening.then(resolve, reject);
    });
    connection.catch(forget);
    return connection;
  }

  /** The drafts in the database, during one transaction. Headings are apart, so that a list reads no file. */
  class Shelf {
    /** @param {DraftTransaction} transaction */
    constructor(transaction) {
      this.transaction = transaction;
      this.headings = transaction.objectStore("headings");
      this.files = transaction.objectStore("files");
    }

    /** @param {string} id @returns {Promise<Draft | undefined>} */
    async get(id) {
      const [heading, file] = await Promise.all([this.headings.get(id), this.files.get(id)]);
      return heading && file !== undefined ? { heading, file } : undefined;
    }

    /** @param {Draft} draft */
    async put({ heading, file }) {
      // The file comes first, as it is the one that may be refused on the spot.
      await Promise.all([this.files.put(file, heading.id), this.headings.put(heading, heading.id)]);
    }

    /** After this the browser needs no more of the page, which may be closing. */
    async commit() {
      this.transaction.commit?.();
    }

    /** @param {string} id */
    delete(id) {
      return Promise.all([this.headings.delete(id), this.files.delete(id)]);
    }
  }

  /**
   * Settles once all is on the disk, since the other copy is then removed.
   * @template T @param {IDBTransactionMode} mode @param {(shelf: Shelf) => Promise<T>} use
   */
  async function transact(mode, use) {
    const transaction = (await connect()).transaction(["headings", "files"], mode, { durability: "strict" });
    const [result] = await Promise.all([use(new Shelf(transaction)), transaction.done]);
    return result;
  }

  // Both together

  /** Removes the version that a draft was made from, unless it has changed since. @param {DraftHeading} heading */
  async function removeReplaced({ replaces }) {
    if (!replaces) return;
    const { id, saved } = replaces;
    removeLocal(id, (present) => present.heading.saved === saved);
    await transact("readwrite", async (shelf) => {
      if ((await shelf.headings.get(id))?.saved === saved) await shelf.delete(id);
    }).catch(ignore);
  }

  /** From local storage to the database. It may be stopped anywhere, and repeated. @param {string} id */
  async function move(id) {
    const draft = readLocal(id);
    if (!draft) return;
    await transact("readwrite", async (shelf) => {
      const present = await shelf.get(id);
      const hasOneWriter = draft.heading.version === VERSION;
      if (present && hasOneWriter && present.heading.saved >= draft.heading.saved) return;
      // Tabs of the first release share ids, so the text that is there may be another's work.
      if (present && !hasOneWriter && present.file !== draft.file) {
        await shelf.put({ ...present, heading: { ...present.heading, id: freshBranch(id) } });
      }
      await shelf.put(draft);
    });
    removeLocal(id, (present) => present.file === draft.file);
    await removeReplaced(draft.heading);
  }

  /** What cannot be moved is read where it is. */
  const moveAll = () => Promise.allSettled(localIds().map(move));

  /** Newest first, and damaged ones last. @returns {Promise<DraftHeading[]>} */
  async function list() {
    await moveAll();
    // In this order, so that a draft on its way from one to the other is seen.
    const local = localIds().flatMap((id) => readLocal(id)?.heading ?? []);
    const stored = (await transact("readonly", (shelf) => shelf.headings.getAll()).catch(ignore)) ?? [];
    const headings = [...local, ...stored].sort((one, other) => other.saved - one.saved);
    return headings.filter(({ id }, place) => headings.findIndex((first) => first.id === id) === place);
  }

  /** @param {string} id */
  async function read(id) {
    const local = readLocal(id);
    const stored = await transact("readonly", (shelf) => shelf.get(id)).catch(ignore);
    return local && !(stored && stored.heading.saved > local.heading.saved) ? local : stored;
  }

  /** When each draft had been saved, as this tab last opened it. @type {Map<string, number>} */
  const opened = new Map();

  /** That draft, or the one that has replaced it; without an id, the newest of all. @param {string} [id] */
  async function open(id) {
    const family = (await list()).filter((heading) => id === undefined || familyOf(heading.id) === familyOf(id));
    const found = family.find((heading) => heading.id === id) ?? family[0];
    const draft = found && (await read(found.id));
    if (!draft) return undefined;
    opened.set(found.id, draft.heading.saved);
    return { id: found.id, file: draft.file };
  }

  /** @param {string} id */
  async function remove(id) {
    removeLocal(id, () => true);
    await transact("readwrite", (shelf) => shelf.delete(id)).catch(ignore);
  }

  // Saving

  let isSaving = true;
  let hasAskedToPersist = false;
  /** The work that would go with the page, by id, with the time of its last change. @type {Map<string, number>} */
  const unsaved = new Map();

  /** @param {boolean} hasSaved */
  function report(hasSaved) {
    if (isSaving === hasSaved) return;
    isSaving = hasSaved;
    dispatchEvent(new Event("gj-saving"));
  }

  /** Firefox puts the question to the user, so it is not asked of an audience, nor before there is work to keep. */
  function askToPersist() {
    if (hasAskedToPersist || document.documentElement.dataset.mode !== "normal") return;
    hasAskedToPersist = true;
    navigator.storage?.persist?.().catch(ignore);
  }

  /** @param {Draft} draft @param {boolean} isOnlyCopy */
  async function store(draft, isOnlyCopy) {
    const { id, saved } = draft.heading;
    const isInLocal = writeLocal(draft);
    if (isOnlyCopy && !isInLocal) unsaved.set(id, saved);
    else unsaved.delete(id);

    const writing = transact("readwrite", (shelf) => Promise.all([shelf.put(draft), shelf.commit()]));
    const isInDatabase = (await writing.catch(ignore)) !== undefined;
    if (isInDatabase && unsaved.get(id) === saved) unsaved.delete(id);
    report(isInLocal || isInDatabase);

    if (isInLocal || isInDatabase) await removeReplaced(draft.heading);
    // Last, so that the next page finishes whatever this one does not.
    if (isInDatabase) removeLocal(id, (present) => present.heading.saved <= saved);
  }

  /** Saves one document. Its edits go under an id that nothing else writes to, so tabs cannot overwrite each other. */
  class Writer {
    /** @param {string} [id] Of the draft that the document was opened from. */
    constructor(id) {
      this.id = id;
      this.saved = (id && opened.get(id)) || 0;
      this.hasEdits = false;
      /** @type {DraftHeading["replaces"]} */
      this.replaces = undefined;
    }

    /** @param {string} id @param {string} title @param {number} tasks @param {string} file */
    saveAs(id, title, tasks, file) {
      this.id = id;
      // The time tells versions apart, so it must rise even if the clock does not.
      this.saved = Math.max(Date.now(), this.saved + 1);
      const heading = { id, version: VERSION, saved: this.saved, title, tasks, replaces: this.replaces };
      store({ heading, file }, this.hasEdits);
    }

    /** @param {string} title @param {number} tasks @param {string} file */
    saveEdit(title, tasks, file) {
      let id = this.id ?? freshName();
      if (!this.hasEdits) {
        this.hasEdits = true;
        if (this.id) this.replaces = { id, saved: this.saved };
        id = freshBranch(id);
      }
      this.saveAs(id, title, tasks, file);
      askToPersist();
    }
  }

  window.gjDrafts = {
    list,
    open,
    remove,
    file: async (id) => (await read(id))?.file,
    writer: (id) => new Writer(id),
    isSaving: () => isSaving,
    hasUnsaved: () => unsaved.size > 0,
    noteLesson(id, isSafe) {
      if (isSafe) unsaved.delete(id);
      else unsaved.set(id, Date.now());
      askToPersist();
    },
  };

  connect().then(moveAll, () => report(withLocal(Boolean) ?? false));
})();
