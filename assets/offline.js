// Starts the service worker once the page is up, and offers a new release when there is one.

(() => {
  // In a sandboxed frame, which has no origin, even a look at `navigator.serviceWorker` throws.
  if (origin === "null" || location.protocol === "file:" || !("serviceWorker" in navigator)) return;
  const { serviceWorker } = navigator;
  const folder = /** @type {HTMLScriptElement} */ (document.currentScript).src.split("/").at(-2);
  const ownWorker = new URL("service-worker.js", location.href).href;

  // In a sub-folder of another copy of the site, the first controller is that copy's, which knows nothing of this one.
  function introduce() {
    if (serviceWorker.controller?.scriptURL === ownWorker) serviceWorker.controller.postMessage(folder);
  }

  function offerUpdate() {
    if (document.querySelector(".update")) return;
    const notice = Object.assign(document.createElement("aside"), { className: "update", ariaLive: "polite" });
    // What the user typed is in the address, so a reload keeps it.
    const reload = Object.assign(document.createElement("button"), { textContent: "Reload" });
    reload.onclick = () => location.reload();
    document.body.append(notice);
    notice.append("A new release is ready; what you typed will be kept. ", reload);
  }

  serviceWorker.onmessage = offerUpdate;
  serviceWorker.oncontrollerchange = introduce;
  addEventListener("pagestarted", () => {
    introduce();
    // A site that cannot be kept still works.
    const keep = () => serviceWorker.register(ownWorker).then((registration) => registration?.update());
    requestAnimationFrame(() => setTimeout(() => keep().catch(() => {}), 500));
  });
})();
