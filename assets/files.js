// Finds the site's own files: beside this script, or inside the page in the single-file edition.
/* exported siteFiles */

const siteFiles = (() => {
  const folder = /** @type {HTMLScriptElement} */ (document.currentScript).src;

  /** @param {string} name */
  const inlined = (name) => document.getElementById(`file:${name}`)?.textContent;

  return {
    /**
     * A WebAssembly module, as its address or its bytes.
     * @param {string} program
     * @returns {Promise<string | ArrayBuffer>}
     */
    async wasm(program) {
      const name = `${program}_bg.wasm`;
      const packed = inlined(name);
      if (!packed) return new URL(name, folder).href;
      const binary = atob(packed);
      const bytes = new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
      return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
    },

    /**
     * Runs a program's bindings.
     * @param {string} program
     */
    script(program) {
      return new Promise((onload, reject) => {
        const onerror = () => reject(new Error(`${program}.js is out of reach`));
        const src = new URL(`${program}.js`, folder).href;
        document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
      });
    },

    /**
     * @param {string} program
     * @returns {Worker}
     */
    worker(program) {
      const script = inlined(`${program}.js`);
      const blob = script && URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
      return new Worker(blob || new URL("worker-boot.js", folder), { name: program });
    },
  };
})();
