/** What a list of drafts needs. A damaged draft has its first line in place of a title and a count. */
interface DraftHeading {
  id: string;
  version?: number;
  /** In milliseconds since 1970. */
  saved: number;
  title?: string;
  tasks?: number;
  /** The draft that this one was made from, as it was then. */
  replaces?: { id: string; saved: number };
  damagedLine?: string;
}

// The part of www/vendor/idb.js that is used.

interface DraftStore<Value> {
  get(id: string): Promise<Value | undefined>;
  getAll(): Promise<Value[]>;
  put(value: Value, id: string): Promise<unknown>;
  delete(id: string): Promise<void>;
}

interface DraftTransaction {
  objectStore(name: "headings"): DraftStore<DraftHeading>;
  objectStore(name: "files"): DraftStore<string>;
  commit?(): void;
  done: Promise<void>;
}

interface DraftDatabase {
  createObjectStore(name: string): unknown;
  transaction(stores: string[], mode: IDBTransactionMode, options: IDBTransactionOptions): DraftTransaction;
  close(): void;
}

interface Window {
  idb: {
    openDB(
      name: string,
      version: number,
      events: { upgrade(database: DraftDatabase): void; blocking(): void; terminated(): void },
    ): Promise<DraftDatabase>;
  };
  /** Imported by src/ui/autosave/drafts.rs, which says what each does. Missing if its script could not be fetched. */
  gjDrafts?: {
    list(): Promise<DraftHeading[]>;
    open(id?: string): Promise<{ id: string; file: string } | undefined>;
    remove(id: string): Promise<void>;
    file(id: string): Promise<string | undefined>;
    writer(id?: string): object;
    isSaving(): boolean;
    hasUnsaved(): boolean;
    noteLesson(id: string, isSafe: boolean): void;
  };
}
