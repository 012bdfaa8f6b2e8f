type Bindings = (source: { module_or_path: string | ArrayBuffer }) => Promise<unknown>;

/** Written by wasm-bindgen. The page has `mount`, and the workers have `work`. */
declare const wasm_bindgen: Bindings & {
  mount(classify: string): void;
  work(name: string, job: unknown, reply: (value: unknown) => void): void;
};

/** The bindings of src/bin/first-page.rs. Only a hosted release has them. */
declare const firstPage: Bindings & { mount(askForWholePage: (classify: string) => void): () => void };

/** Written by scripts/lib/finish-site.js, for the service worker. */
declare const RELEASE: { folder: string; files: string[] };
