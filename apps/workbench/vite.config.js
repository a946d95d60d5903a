import { readdirSync, readFileSync } from "node:fs";
import { defineConfig } from "vite";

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

/** The folders of the bundled libraries by name. Vite's own list leaves out those of the worker. */
const packages = new Map();
const notePackages = {
  name: "note-packages",
  moduleParsed({ id }) {
    const [folder, name] = /^[^\0]*node_modules.((?:@[\w.-]+.)?[\w.-]+)/.exec(id) ?? [];
    if (name && name !== "vite") packages.set(name, folder);
  },
};
const licenses = {
  name: "licenses",
  generateBundle() {
    const texts = [...packages].sort().map(([name, folder]) => {
      const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
      return `# ${name}\n\n${readFileSync(`${folder}/${file}`, "utf8")}`;
    });
    this.emitFile({ type: "asset", fileName: "licenses.txt", source: texts.join("\n") });
  },
};

export default defineConfig({
  root: "src/page",
  base: "./",
  plugins: [standalonePage, notePackages, licenses],
  worker: { plugins: () => [withoutStreams, notePackages] },
  build: {
    outDir: "../../dist/site",
    emptyOutDir: true,
    cssCodeSplit: false,
    modulePreload: false,
    rolldownOptions: { output: { format: "iife" } },
  },
});
