/** Starts a program; defined by the glue that wasm-bindgen writes. */
declare function wasm_bindgen(options: { module_or_path: WebAssembly.Module }): Promise<WebAssembly.Exports>;

interface Window {
  /** Added to the released site by scripts/lib/package-site.mjs. */
  "xz-decompress": { XzReadableStream: new (packed: ReadableStream) => ReadableStream };
  /** Imported by src/work/catalogue.rs. */
  gjCatalogue(): string;
  /** Imported by src/ui/browser/host.rs. */
  gjHost: {
    spawn(program: string): Promise<Worker>;
    loadCatalogue(language: string): Promise<void>;
    licences(): string | null | undefined;
    crashed(detail: string, work?: string): void;
    settled(): void;
  };
}

/** Written into the service worker by scripts/lib/package-site.mjs. */
declare const RELEASE: { name: string; page: string; files: { url: string; integrity: string; revision: null }[] };
