// Finds the site's own files: beside this script, or inside the page in the single-file edition.
/* exported siteFiles */

const siteFiles = (() => {
  const folder = /** @type {HTMLScriptElement} */ (document.currentScript).src;

  /** @param {string} name */
  const inlined = (name) => document.getElementById(`file:${name}`)?.textContent;

  /** @param {string} name */
  const address = (name) => new URL(name, folder).href;

  /** @param {string} code */
  const blobAddress = (code) => URL.createObjectURL(new Blob([code], { type: "text/javascript" }));

  /** @param {string} program */
  function workerScript(program) {
    const code = inlined(`${program}.js`);
    if (code) return blobAddress(code);
    if (origin !== "null") return address("worker-boot.js");
    // A sandboxed frame has no origin, so it may start a worker only from a blob of its own.
    return blobAddress(`importScripts(...${JSON.stringify([`${program}.js`, "worker-boot.js"].map(address))})`);
  }

  return {
    /**
     * A WebAssembly module, as its address or its bytes.
     * @param {string} program
     * @returns {Promise<string | ArrayBuffer>}
     */
    async wasm(program) {
      const name = `${program}_bg.wasm`;
      const packed = inlined(name);
      if (!packed) return address(name);
      const binary = atob(packed);
      const bytes = new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
      return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
    },

    /**
     * A file that lies beside the page.
     * @param {string} name
     */
    async fetch(name) {
      const response = await fetch(name);
      if (!response.ok) throw new Error(`${name}: ${response.status}`);
      return response.blob();
    },

    /**
     * @param {string} program
     * @returns {Worker}
     */
    worker(program) {
      return new Worker(workerScript(program), { name: program });
    },
  };
})();
