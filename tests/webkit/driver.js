// WebKitGTK, the engine of Safari, through plain WebDriver. It needs a display, such as that of xvfb-run.

import { spawn } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";

import { serveFiles } from "../../scripts/lib/static-server.js";

const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";

function miniBrowser() {
  const folders = readdirSync("/usr/lib").flatMap((name) => ["4.1", "4.0"].map((api) => `/usr/lib/${name}/webkit2gtk-${api}`));
  return folders.map((folder) => `${folder}/MiniBrowser`).find(existsSync);
}

async function freePort() {
  const server = await serveFiles(async () => Buffer.from(""));
  await server.stop();
  return new URL(server.address).port;
}

/** Tries until `attempt` gives something true, and gives that. */
async function eventually(what, attempt) {
  let failure;
  for (const end = Date.now() + 90_000; Date.now() < end; await pause(100)) {
    const found = await attempt().catch((error) => void (failure = error));
    if (found) return found;
  }
  throw new Error(`waited in vain for ${what}`, { cause: failure });
}

export async function startWebKit() {
  const port = await freePort();
  const driver = spawn("WebKitWebDriver", [`--port=${port}`, "--host=127.0.0.1"], { stdio: "ignore" });
  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(value.message || value.error);
    return value;
  }
  await eventually("the driver", () => send("GET", "/status"));
  const alwaysMatch = { "webkitgtk:browserOptions": { binary: miniBrowser(), args: ["--automation"] } };
  const session = `/session/${(await send("POST", "/session", { capabilities: { alwaysMatch } })).sessionId}`;
  const post = (path, body = {}) => send("POST", session + path, body);
  const run = (script, ...args) => post("/execute/sync", { script: `return (${script})(...arguments)`, args });
  const find = (value) => eventually(value, () => post("/element", { using: "css selector", value }));
  await post("/window/rect", { width: 1366, height: 850 });

  return {
    run,
    async open(url) {
      await post("/url", { url: "about:blank" });
      await post("/url", { url });
    },
    enterFrame: () => post("/frame", { id: 0 }),
    click: async (selector) => post(`/element/${(await find(selector))[ELEMENT]}/click`),
    type: async (selector, text) => post(`/element/${(await find(selector))[ELEMENT]}/value`, { text }),
    /** Waits until some element of the selector shows these words. */
    shows(selector, words = "") {
      const isShown = (selector, words) =>
        [...document.querySelectorAll(selector)].some((it) => it.offsetHeight && it.innerText.replace(/\s+/g, " ").includes(words));
      return eventually(`${selector} with “${words}”`, () => run(isShown, selector, words));
    },
    screenshot: async () => Buffer.from(await send("GET", `${session}/screenshot`), "base64"),
    stop: () => send("DELETE", session).finally(() => driver.kill()),
  };
}
