/** One saved version of an item. `saved` is in milliseconds since 1970, or 0 if the time is not known. */
interface StoredVersion {
  id: string;
  saved: number;
}

/** What a list shows of an item without reading its file. */
interface StoredSummary {
  title?: string;
  /** The number of tasks in a draft. */
  tasks?: number;
  /** For homework, the part after `#` of the link that opens it. */
  link?: string;
}

interface StoredHeading extends StoredVersion, StoredSummary {
  /** The version of the storage format. */
  version?: number;
  /** The version that this item was made from. */
  replaces?: StoredVersion;
}

interface StoredItem {
  heading: StoredHeading;
  file: string;
}

// The part of www/vendor/idb.js that is used.

interface ItemStore<Value> {
  get(id: string): Promise<Value | undefined>;
  getAll(): Promise<Value[]>;
  put(value: Value, id: string): Promise<unknown>;
  delete(id: string): Promise<void>;
}

interface ItemTransaction {
  objectStore(name: "headings"): ItemStore<StoredHeading>;
  objectStore(name: "files"): ItemStore<string>;
  commit?(): void;
  done: Promise<void>;
}

interface ItemDatabase {
  createObjectStore(name: string): unknown;
  transaction(stores: string[], mode: IDBTransactionMode, options: IDBTransactionOptions): ItemTransaction;
  close(): void;
}

interface Window {
  idb: {
    openDB(
      name: string,
      version: number,
      events: { upgrade(database: ItemDatabase): void; blocking(): void; terminated(): void },
    ): Promise<ItemDatabase>;
  };
  /** Imported by src/ui/autosave/collection.rs. It is missing if www/storage.js could not be fetched. */
  gjStorage?: {
    collection(name: "drafts" | "lessons" | "exercises" | "answers"): {
      find(id?: string): Promise<StoredItem | undefined>;
    };
    freshName(): string;
  };
}
