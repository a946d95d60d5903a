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

export default defineConfig({
  root: "src/page",
  base: "./",
  plugins: [standalonePage],
  build: {
    outDir: "../../dist/site",
    emptyOutDir: true,
    cssCodeSplit: false,
    modulePreload: false,
    rolldownOptions: { output: { format: "iife" } },
  },
});
