import { defineConfig } from "vite";
import { licenceNotices } from "../../scripts/licences.js";

const policy = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src data:",
  "worker-src blob:",
  "connect-src 'self'",
  "base-uri 'none'",
].join("; ");

/** Browsers load no modules from file: addresses, so the built page is one classic script. */
const standalonePage = {
  name: "standalone-page",
  apply: "build",
  transformIndexHtml: {
    order: "post",
    handler: (html) =>
      html
        .replace('type="module"', "defer")
        .replaceAll(" crossorigin", "")
        .replace("<title>", `<meta http-equiv="Content-Security-Policy" content="${policy}" />$&`),
  },
};

/** sax asks for Node's streams, and does without them. */
const withoutStreams = {
  name: "without-streams",
  enforce: "pre",
  resolveId: (id) => (id === "stream" ? "\0stream" : null),
  load: (id) => (id === "\0stream" ? "export {};" : null),
};

/** Vite's own list of licences leaves out those of the worker. */
const modules = [];
const notePackages = {
  name: "note-packages",
  moduleParsed: ({ id }) => void (id.includes("/vite/") || modules.push(id)),
};
const licenses = {
  name: "licenses",
  generateBundle() {
    this.emitFile({ type: "asset", fileName: "notices.txt", source: licenceNotices(modules) });
  },
};

export default defineConfig({
  root: "src/page",
  base: "./",
  plugins: [standalonePage, withoutStreams, notePackages, licenses],
  worker: { plugins: () => [withoutStreams, notePackages] },
  build: {
    outDir: "../../dist/site",
    emptyOutDir: true,
    // The worker, with every codec, is part of the one script.
    chunkSizeWarningLimit: 800,
    cssCodeSplit: false,
    modulePreload: false,
    rolldownOptions: { output: { format: "iife" } },
  },
});
