// Turns Trunk's output into a release: one versioned folder, a content security policy, a service worker, and the
// single-file edition. Usage: node finish-site.js TRUNK_OUTPUT SITE

import { createHash } from "node:crypto";
import { cpSync, mkdirSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

import { minify_sync as minify } from "terser";

const [source, site] = process.argv.slice(2);
const THIS_FILE = fileURLToPath(import.meta.url);
const ASSETS = join(THIS_FILE, "../../../assets");
const INSTALL_FILES = ["manifest.webmanifest", "icon-192.png", "icon-512.png"];
const WORKERS = ["worker", "lab-worker"];

const SCRIPT = /<script[^>]* src="(?:\.\/)?([^"]+)"[^>]*><\/script>/g;
const STYLE_SHEET = /<link rel="stylesheet" href="(?:\.\/)?([^"]+)"\s*\/>/g;
const ICON = /<link rel="icon"[^>]*>/;

// In a sandboxed frame WebKit takes the policy's 'self' to mean no site at all, and refuses every script and style
// sheet. This notice needs neither, and the style sheet hides it.
const NOTICE = `<p id="refused-files">The browser has not loaded this page's files. In a sandboxed frame, put
table-ideals.html in the address in place of index.html: that file works in every frame.</p>`;
const HIDE_NOTICE = "#refused-files { display: none; }";

/** @param {string} name */
const built = (name) => readFileSync(join(source, name));
/** @param {string} name */
const asset = (name) => readFileSync(join(ASSETS, name));
/** @param {...(Buffer | string)} parts */
const script = (...parts) => minify(parts.join(";\n")).code ?? "";

const page = built("index.html").toString();
const [scripts, sheets] = [SCRIPT, STYLE_SHEET].map((tags) => [...page.matchAll(tags)].map((match) => match[1]));
const styles = sheets.map(built).join("\n");

/**
 * The page with other tags in place of Trunk's.
 * @param {{ edition: string, folder: string, policy: Record<string, string>, head: string[], body?: string[] }} parts
 */
function pageWith({ edition, folder, policy, head, body = [] }) {
  const rules = { "default-src": "'none'", "base-uri": "'none'", "form-action": "'none'", ...policy };
  const content = Object.entries(rules).map((rule) => rule.join(" ")).join("; ");
  const tags = [`<meta http-equiv="Content-Security-Policy" content="${content}" />`, ...head];
  return [SCRIPT, STYLE_SHEET, ICON, /<link data-trunk[^>]*>/g, /<!--.*?-->/gs, /^\s*\n/gm]
    .reduce((html, tag) => html.replace(tag, ""), page)
    .replace("<html", `<html data-edition="${edition}" data-release="${folder}"`)
    .replace("</body>", () => `${body.join("\n")}</body>`)
    .replace("</head>", () => `${tags.join("\n")}\n</head>`);
}

/** @param {string} folder */
function hostedPage(folder) {
  const policy = {
    "script-src": "'self' 'wasm-unsafe-eval'",
    "worker-src": "'self' blob:",
    "style-src": "'self' 'unsafe-inline'",
    ...Object.fromEntries(["connect", "font", "img", "manifest"].map((kind) => [`${kind}-src`, "'self'"])),
  };
  const head = [
    `<link rel="icon" href="${folder}/icon.svg" />`,
    `<link rel="apple-touch-icon" href="icon-192.png" />`,
    `<link rel="manifest" href="manifest.webmanifest" />`,
    `<link rel="stylesheet" href="${folder}/start.css" />`,
    `<script defer src="${folder}/start.js"></script>`,
  ];
  return pageWith({ edition: "site", folder, policy, head, body: [NOTICE] });
}

/**
 * A page from `file://` can fetch nothing, so every file is inside it; assets/files.js finds them.
 * @param {string} folder
 */
function singleFile(folder) {
  const code = script(...scripts.map(built));
  const policy = {
    "script-src": `'sha256-${createHash("sha256").update(code).digest("base64")}' 'wasm-unsafe-eval'`,
    "style-src": "'unsafe-inline'",
    "font-src": "data:",
    "img-src": "data:",
    "worker-src": "blob:",
  };
  /** @type {(type: string, name: string) => string} */
  const dataUrl = (type, name) => `data:${type};base64,${built(name).toString("base64")}`;
  /** @type {(name: string, text: string) => string} */
  const inlined = (name, text) => `<script type="text/plain" id="file:${name}">${text}</script>`;
  const head = [
    `<link rel="icon" href="${dataUrl("image/svg+xml", "icon.svg")}" />`,
    `<style>${styles.replace(/fonts\/[\w-]+\.woff2/g, (font) => dataUrl("font/woff2", font))}</style>`,
  ];
  const body = [
    inlined("fonts/LICENSE", built("fonts/LICENSE").toString()),
    ...["page", ...WORKERS].map((name) => `${name}_bg.wasm`).map((name) => inlined(name, gzipSync(built(name)).toString("base64"))),
    ...WORKERS.map((name) => inlined(`${name}.js`, script(built(`${name}.js`), built("worker-boot.js")))),
    `<script>${code}</script>`,
  ];
  return pageWith({ edition: "single-file", folder, policy, head, body });
}

/** @returns {Map<string, Buffer | string>} */
function versionedFiles() {
  const names = readdirSync(source, { recursive: true, encoding: "utf8" }).sort();
  const kept = names.filter((name) => statSync(join(source, name)).isFile() && ![...scripts, ...sheets, "index.html"].includes(name));
  /** @type {Map<string, Buffer | string>} */
  const files = new Map(kept.map((name) => [name, built(name)]));
  return files.set("start.css", styles + HIDE_NOTICE).set("start.js", script(...scripts.map(built), asset("offline.js")));
}

const files = versionedFiles();
const contents = [page, readFileSync(THIS_FILE), ...files.values(), ...INSTALL_FILES.map(asset)];
const folder = `release-${contents.reduce((hash, part) => hash.update(part), createHash("sha256")).digest("hex").slice(0, 12)}`;
const release = new Map([...files].map(([name, content]) => [`${folder}/${name}`, content]))
  .set("index.html", hostedPage(folder))
  .set("table-ideals.html", singleFile(folder));
const listing = JSON.stringify({ folder, files: [...release.keys(), ...INSTALL_FILES] });
release.set("service-worker.js", `const RELEASE = ${listing};\n\n${asset("service-worker.js")}`);

rmSync(site, { recursive: true, force: true });
for (const [name, content] of release) {
  mkdirSync(dirname(join(site, name)), { recursive: true });
  writeFileSync(join(site, name), content);
}
for (const name of INSTALL_FILES) cpSync(join(ASSETS, name), join(site, name));
