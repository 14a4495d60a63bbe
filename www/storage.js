// Stores the user's work: drafts of instances, lessons, exercises that a lecturer has set, and answers to questions.
// src/ui/autosave/collection.rs is the Rust side of this file, and docs/formats.md describes what is stored.
//
// Work is kept in IndexedDB, which has room for large instances but writes asynchronously. So each item is first
// written to local storage, which is synchronous, and stays there until the database has it. Items that earlier
// releases left in local storage reach the database by the same route.
(() => {
  "use strict";

  const { openDB } = window.idb;

  const VERSION = 2;
  /** Some versions of Safari never answer a request to open a database. */
  const MILLISECONDS_TO_CONNECT = 10_000;

  /** An id is the name of a family of versions, then perhaps a dot and the name of one writer. @param {string} id */
  const familyOf = (id) => id.split(".")[0];
  const freshName = () => Date.now().toString(36) + Math.random().toString(36).slice(2, 8);
  /** @param {string} id */
  const freshBranch = (id) => `${familyOf(id)}.${freshName()}`;
  const ignore = () => undefined;

  /** Returns `undefined` if the browser forbids the action. @template T @param {() => T} action */
  function attempt(action) {
    try {
      return action();
    } catch {
      return undefined;
    }
  }

  // Telling the app and other tabs about changes

  const otherTabs = attempt(() => new BroadcastChannel("garey-johnson.storage"));
  const tellThisTab = () => dispatchEvent(new Event("gj-storage"));

  function announceChange() {
    tellThisTab();
    otherTabs?.postMessage("changed");
  }

  otherTabs?.addEventListener("message", tellThisTab);
  addEventListener("storage", tellThisTab);
  // A tab in the background may have been frozen while the others wrote.
  document.addEventListener("visibilitychange", tellThisTab);

  let hasAskedToPersist = false;

  /** Firefox passes this request on to the user, so it is not made while presenting or in an embedded view. */
  function askToPersist() {
    if (hasAskedToPersist || document.documentElement.dataset.mode !== "normal") return;
    hasAskedToPersist = true;
    navigator.storage?.persist?.().catch(ignore);
  }

  /**
   * Reads the first line of an item in local storage. Version 1 of a lesson has only the time there, and version 1 of
   * answers has no such line. A damaged line gives a heading with no title, so that the file can still be rescued.
   * @param {string} id @param {string} line @returns {StoredHeading}
   */
  function parseHeading(id, line) {
    const parsed = attempt(() => JSON.parse(line));
    if (Number.isSafeInteger(parsed)) return { id, version: 1, saved: parsed };
    if (!Number.isSafeInteger(parsed?.saved)) return { id, saved: 0 };
    const { version, saved, title, tasks, link, replaces } = parsed;
    return {
      id,
      version,
      saved,
      title: typeof title === "string" ? title : undefined,
      tasks: Number.isInteger(tasks) ? tasks : undefined,
      link: typeof link === "string" ? link : undefined,
      replaces,
    };
  }

  /** The items of one collection that are in local storage. Each is its heading on one line, and then its file. */
  class LocalItems {
    /** @param {string} keyPrefix */
    constructor(keyPrefix) {
      this.keyPrefix = keyPrefix;
    }

    ids() {
      const keys = attempt(() => Object.keys(localStorage)) ?? [];
      return keys.filter((key) => key.startsWith(this.keyPrefix)).map((key) => key.slice(this.keyPrefix.length));
    }

    /** @param {string} id @returns {StoredItem | undefined} */
    get(id) {
      const text = attempt(() => localStorage.getItem(this.keyPrefix + id));
      if (typeof text !== "string") return undefined;
      const fileStart = text.indexOf("\n") + 1;
      return { heading: parseHeading(id, text.slice(0, fileStart)), file: text.slice(fileStart) };
    }

    /** Returns false if local storage is blocked or full. @param {StoredItem} item */
    put({ heading, file }) {
      const isWritten = attempt(() => {
        localStorage.setItem(this.keyPrefix + heading.id, `${JSON.stringify(heading)}\n${file}`);
        return true;
      });
      return isWritten ?? false;
    }

    /** @param {string} id @param {(present: StoredItem) => boolean} condition */
    deleteIf(id, condition) {
      const present = this.get(id);
      if (present && condition(present)) attempt(() => localStorage.removeItem(this.keyPrefix + id));
    }
  }

  /** The items of a database during one transaction. Headings are stored apart, so that a list reads no file. */
  class DatabaseItems {
    /** @param {ItemTransaction} transaction */
    constructor(transaction) {
      this.transaction = transaction;
      this.headings = transaction.objectStore("headings");
      this.files = transaction.objectStore("files");
    }

    /** @param {string} id @returns {Promise<StoredItem | undefined>} */
    async get(id) {
      const [heading, file] = await Promise.all([this.headings.get(id), this.files.get(id)]);
      return heading && file !== undefined ? { heading, file } : undefined;
    }

    /** @param {StoredItem} item */
    async put({ heading, file }) {
      // The file goes first, because the browser may refuse a large one at once.
      await Promise.all([this.files.put(file, heading.id), this.headings.put(heading, heading.id)]);
    }

    /** After a commit the browser finishes the transaction even if the page closes. */
    async commit() {
      this.transaction.commit?.();
    }

    /** @param {string} id */
    delete(id) {
      return Promise.all([this.headings.delete(id), this.files.delete(id)]);
    }
  }

  class Database {
    /** @type {Promise<ItemDatabase> | undefined} */
    connection;

    /** @param {string} name */
    constructor(name) {
      this.name = name;
    }

    /** After a failure or a lost connection, the next call tries again. @returns {Promise<ItemDatabase>} */
    connect() {
      const forget = () => (this.connection = undefined);
      if (this.connection) return this.connection;
      this.connection = new Promise((resolve, reject) => {
        setTimeout(reject, MILLISECONDS_TO_CONNECT);
        const opening = openDB(this.name, 1, {
          upgrade(database) {
            database.createObjectStore("headings");
            database.createObjectStore("files");
          },
          // A later release wants to upgrade the database.
          blocking() {
            opening.then((database) => database.close());
            forget();
          },
          terminated: forget,
        });
        opening.then(resolve, reject);
      });
      this.connection.catch(forget);
      return this.connection;
    }

    /**
     * Resolves only when the changes are on the disk, because the copy in local storage is then removed.
     * @template T @param {IDBTransactionMode} mode @param {(items: DatabaseItems) => Promise<T>} use
     */
    async transact(mode, use) {
      const transaction = (await this.connect()).transaction(["headings", "files"], mode, { durability: "strict" });
      const [result] = await Promise.all([use(new DatabaseItems(transaction)), transaction.done]);
      return result;
    }
  }

  /** The stored items of one kind. Each id has one writer, so the version that was saved last is the right one. */
  class Collection {
    /** False if the last save failed, or if the browser blocks both kinds of storage. */
    isSaving = true;
    /** The files that would be lost if the page closed now, by id. @type {Map<string, string>} */
    unsaved = new Map();
    /** The items that this tab has deleted and can still restore. @type {Map<string, StoredItem>} */
    deleted = new Map();

    /** @param {string} databaseName @param {string} keyPrefix */
    constructor(databaseName, keyPrefix) {
      this.database = new Database(databaseName);
      this.local = new LocalItems(keyPrefix);
    }

    /** Returns the item to keep out of two with the same id. @param {StoredItem} earlier @param {StoredItem} later */
    reconcile(earlier, later) {
      return earlier.heading.saved > later.heading.saved ? earlier : later;
    }

    /** @param {DatabaseItems} items @param {StoredItem} item */
    async putInDatabase(items, item) {
      await Promise.all([items.put(item), items.commit()]);
    }

    /**
     * Stores an item from local storage whose id the database already has. Tabs that write version 1 share their ids,
     * so the file in the database may be another tab's work. That file is then kept under a new id.
     * @param {DatabaseItems} items @param {StoredItem} present @param {StoredItem} item
     */
    async resolveMove(items, present, item) {
      if (item.heading.version === VERSION) return items.put(this.reconcile(present, item));
      if (present.file !== item.file) {
        await items.put({ ...present, heading: { ...present.heading, id: freshBranch(item.heading.id) } });
      }
      return items.put(item);
    }

    /** Moves an item from local storage to the database. A move may be cut short, and repeated. @param {string} id */
    async move(id) {
      const item = this.local.get(id);
      if (!item) return;
      await this.database.transact("readwrite", async (items) => {
        const present = await items.get(id);
        await (present ? this.resolveMove(items, present, item) : items.put(item));
      });
      this.local.deleteIf(id, (present) => present.file === item.file);
      await this.removeReplaced(item.heading);
    }

    /** An item that cannot be moved stays in local storage, and is read from there. */
    moveAll() {
      return Promise.allSettled(this.local.ids().map((id) => this.move(id)));
    }

    /** Removes the version that an item was made from, unless that has changed since. @param {StoredHeading} heading */
    async removeReplaced({ replaces }) {
      if (!replaces) return;
      const { id, saved } = replaces;
      this.local.deleteIf(id, (present) => present.heading.saved === saved);
      const removal = this.database.transact("readwrite", async (items) => {
        if ((await items.headings.get(id))?.saved === saved) await items.delete(id);
      });
      await removal.catch(ignore);
    }

    /** Returns the headings of all items, newest first. @returns {Promise<StoredHeading[]>} */
    async list() {
      await this.moveAll();
      // Local storage is read first, so that an item on its way to the database is seen in one of the two.
      const local = this.local.ids().flatMap((id) => this.local.get(id)?.heading ?? []);
      const stored = (await this.database.transact("readonly", (items) => items.headings.getAll()).catch(ignore)) ?? [];
      const headings = [...local, ...stored].sort((one, other) => other.saved - one.saved);
      return headings.filter(({ id }, index) => headings.findIndex((first) => first.id === id) === index);
    }

    /** @param {string} id */
    async read(id) {
      const local = this.local.get(id);
      const stored = await this.database.transact("readonly", (items) => items.get(id)).catch(ignore);
      return stored && local ? this.reconcile(stored, local) : (stored ?? local);
    }

    /**
     * Returns the item with this id, or else the newest of its family. Without an id, it returns the newest of all.
     * @param {string} [id]
     */
    async find(id) {
      const family = (await this.list()).filter((heading) => !id || familyOf(heading.id) === familyOf(id));
      const found = family.find((heading) => heading.id === id) ?? family[0];
      return found && this.read(found.id);
    }

    /** @param {StoredItem} item @param {boolean} isOnlyCopy False for a file that the user still has. */
    async write(item, isOnlyCopy) {
      const { id } = item.heading;
      const isInLocal = this.local.put(item);
      if (isOnlyCopy && !isInLocal) this.unsaved.set(id, item.file);
      else this.unsaved.delete(id);
      this.deleted.delete(id);

      const writing = this.database.transact("readwrite", (items) => this.putInDatabase(items, item));
      const isInDatabase = (await writing.then(() => true, ignore)) ?? false;
      if (isInDatabase && this.unsaved.get(id) === item.file) this.unsaved.delete(id);
      this.isSaving = isInLocal || isInDatabase;

      if (isInLocal || isInDatabase) await this.removeReplaced(item.heading);
      // This comes last, so that the next page to load finishes any step that this page did not.
      if (isInDatabase) this.local.deleteIf(id, (present) => present.file === item.file);
      announceChange();
    }

    /** @param {string} id */
    async remove(id) {
      const item = await this.read(id);
      if (!item) return;
      this.deleted.set(id, item);
      this.local.deleteIf(id, () => true);
      await this.database.transact("readwrite", (items) => items.delete(id)).catch(ignore);
      announceChange();
    }

    /** Undoes `remove`, unless another tab has saved a newer version since. @param {string} id */
    async restore(id) {
      const item = this.deleted.get(id);
      if (item && !(await this.read(id))) await this.write(item, true);
      if (item && !this.isSaving) this.deleted.set(id, item);
      tellThisTab();
    }

    listDeleted() {
      return [...this.deleted.values()];
    }

    hasUnsaved() {
      return this.unsaved.size > 0;
    }

    /** @param {StoredVersion} [opened] */
    writer(opened) {
      return new Writer(this, opened);
    }
  }

  /**
   * A student's answers. Several tabs write to one id, and a file only ever grows by a word at its end. So of two
   * files, the earlier keeps all its words, and the later adds those that go beyond them.
   */
  class AnswerCollection extends Collection {
    /** @override @param {StoredItem} earlier @param {StoredItem} later */
    reconcile(earlier, later) {
      const [kept, offered] = [earlier, later].map(({ file }) => file.trim().split(" "));
      return { heading: later.heading, file: [...kept, ...offered.slice(kept.length)].join(" ") };
    }

    /** @override @param {DatabaseItems} items @param {StoredItem} item */
    async putInDatabase(items, item) {
      const present = await items.get(item.heading.id);
      await items.put(present ? this.reconcile(present, item) : item);
    }

    /** @override @param {DatabaseItems} items @param {StoredItem} present @param {StoredItem} item */
    resolveMove(items, present, item) {
      return items.put(this.reconcile(present, item));
    }

    /** @override @param {StoredItem} item @param {boolean} isOnlyCopy */
    write(item, isOnlyCopy) {
      const present = this.local.get(item.heading.id);
      return super.write(present ? this.reconcile(present, item) : item, isOnlyCopy);
    }
  }

  /** Saves one piece of work. Its edits go under an id of its own, so that tabs cannot overwrite each other. */
  class Writer {
    hasEdits = false;
    /** @type {StoredVersion | undefined} */
    replaces;

    /** @param {Collection} collection @param {StoredVersion} [version] The item that the work was opened from. */
    constructor(collection, version) {
      this.collection = collection;
      this.version = version;
    }

    /** @param {string} id @param {StoredSummary} summary @param {string} file @param {boolean} isOnlyCopy */
    saveAs(id, summary, file, isOnlyCopy) {
      // The time tells versions apart, so it must rise even if the clock does not.
      const saved = Math.max(Date.now(), (this.version?.saved ?? 0) + 1);
      this.version = { id, saved };
      const heading = { ...summary, id, version: VERSION, saved, replaces: this.replaces };
      this.collection.write({ heading, file }, isOnlyCopy);
      if (isOnlyCopy) askToPersist();
    }

    /** @param {StoredSummary} summary @param {string} file */
    saveEdit(summary, file) {
      let id = this.version?.id ?? freshName();
      if (!this.hasEdits) {
        this.hasEdits = true;
        this.replaces = this.version;
        id = freshBranch(id);
      }
      this.saveAs(id, summary, file, true);
    }
  }

  const collections = {
    drafts: new Collection("garey-johnson", "garey-johnson.draft."),
    lessons: new Collection("garey-johnson.lessons", "garey-johnson.lesson."),
    exercises: new Collection("garey-johnson.exercises", "garey-johnson.exercise."),
    answers: new AnswerCollection("garey-johnson.answers", "garey-johnson.practice."),
  };

  window.gjStorage = { collection: (name) => collections[name], freshName };

  for (const collection of Object.values(collections)) collection.moveAll();
  collections.drafts.database.connect().catch(() => {
    collections.drafts.isSaving = attempt(() => Boolean(localStorage)) ?? false;
    tellThisTab();
  });
})();
