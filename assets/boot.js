// Starts the page, and takes over when its WebAssembly cannot run or has died.

(async () => {
  /** @param {string} id */
  const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
  const fallback = element("fallback");
  const message = element("fallback-message");
  const form = element("fallback-form");
  const text = /** @type {HTMLTextAreaElement} */ (element("fallback-text"));

  /** The page's state: a long one is kept in the history entry, any other in the address. */
  const fragment = () => (typeof history.state === "string" ? history.state : location.hash).slice(1);
  const state = () => new URLSearchParams(fragment().replaceAll("+", "%2B"));

  /** @param {string} why */
  function giveUp(why) {
    if (!form.hidden) return;
    const key = state().has("table") ? "table" : "ideal";
    const typed = /** @type {HTMLTextAreaElement | null} */ (document.querySelector("textarea#ideal"));
    text.value = typed?.value || state().get(key) || "";
    message.textContent = why;
    form.hidden = false;
    form.onsubmit = (event) => {
      event.preventDefault();
      const next = state();
      if (text.value) next.set(key, text.value);
      else next.delete(key);
      const address = `#${next.toString().replaceAll("+", "%20")}`;
      history.replaceState(address, "", address.length < 100_000 ? address : "#");
      location.reload();
    };
    document.body.replaceChildren(fallback);
  }

  if (typeof WebAssembly !== "object") {
    return giveUp("This page needs WebAssembly, which is missing or switched off in this browser.");
  }

  /** @param {unknown} error */
  function failToLoad(error) {
    const advice =
      error instanceof WebAssembly.CompileError
        ? "It needs WebAssembly with SIMD: Chrome 112, Firefox 121, Safari 16.4 or later."
        : location.protocol === "file:"
          ? "To run it from a disk, open table-ideals.html."
          : "Check the connection and try again.";
    giveUp(`The program could not be loaded (${error}). ${advice}`);
  }

  /** @param {unknown} error */
  const recover = (error) => {
    if (error instanceof WebAssembly.RuntimeError) giveUp(`The program stopped unexpectedly (${error.message}).`);
  };
  addEventListener("error", (event) => recover(event.error));
  addEventListener("unhandledrejection", (event) => recover(event.reason));

  async function loadWholePage() {
    if (typeof wasm_bindgen === "undefined") await siteFiles.script("page");
    await wasm_bindgen({ module_or_path: await siteFiles.wasm("page") });
  }

  /** A release opens on a program with Classify alone, and changes to the whole page when another view is wanted. */
  async function startWithFirstPage() {
    await firstPage({ module_or_path: await siteFiles.wasm("first-page") });
    /** @type {Promise<void> | undefined} */
    let changing;
    let classify = "";
    const change = () => {
      const hadFocus = document.activeElement !== document.body;
      unmount();
      wasm_bindgen.mount(classify);
      if (hadFocus) /** @type {HTMLElement | null} */ (document.querySelector("nav [aria-current]"))?.focus();
    };
    const unmount = firstPage.mount((leftAt) => {
      classify = leftAt;
      changing ??= loadWholePage().then(change, failToLoad);
    });
  }

  message.textContent = "Loading…";
  try {
    if (typeof firstPage === "undefined" || state().has("view")) {
      await loadWholePage();
      wasm_bindgen.mount("");
    } else {
      await startWithFirstPage();
    }
  } catch (error) {
    return error instanceof WebAssembly.RuntimeError ? recover(error) : failToLoad(error);
  }
  fallback.remove();
  dispatchEvent(new Event("pagestarted"));
})();
