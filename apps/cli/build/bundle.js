// Bundles the command line. It is CommonJS because Node starts that several milliseconds sooner.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { licenceNotices } from "../../../scripts/licences.js";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));

/** These are bundles of their own, which the main one loads on demand. */
const onDemand = {
  batch: "./commands/batch.js",
  check: "./commands/check.js",
  meanings: "./commands/meanings.js",
  entails: "./commands/entails.js",
  scopes: "./commands/scopes.js",
  display: "./commands/display.js",
  server: "./commands/server.js",
  plugins: "./plugins.js",
};

const common = {
  outdir: "dist",
  outExtension: { ".js": ".cjs" },
  bundle: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  external: ["piscina"],
  define: { VERSION: JSON.stringify(version) },
  minifyWhitespace: true,
  lineLimit: 200,
  metafile: true,
  logLevel: "error",
};

const leaveOut = {
  name: "leave out",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\.?\// }, ({ path, kind }) => {
      const name = Object.keys(onDemand).find(
        (key) => onDemand[key] === path.replace(/^\.\./, "."),
      );
      return name && kind === "dynamic-import"
        ? { path: `../dist/${name}.cjs`, external: true }
        : undefined;
    });
    // sax loads Node's streams for a class that is not used here, and copes without them.
    bundler.onResolve({ filter: /^stream$/ }, ({ path }) => ({ path, namespace: "empty" }));
    bundler.onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "" }));
  },
};

rmSync("dist", { recursive: true, force: true });
// A script that runs from saved bytecode can require modules, but not import them.
const main = await build({
  ...common,
  entryPoints: ["src/main.ts"],
  plugins: [leaveOut],
  supported: { "dynamic-import": false },
  banner: { js: "(function (require, __dirname) {" },
  footer: { js: "})" },
});
// One character beyond ASCII doubles the text in memory. esbuild leaves those in regular expressions.
const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
writeFileSync(
  "dist/main.cjs",
  readFileSync("dist/main.cjs", "utf8").replace(/[\u0080-\uffff]/g, escaped),
);
const others = await build({
  ...common,
  entryPoints: {
    "batch-worker": "src/batch/worker.ts",
    "server-worker": "@utool/server/worker",
    ...Object.fromEntries(Object.entries(onDemand).map(([name, path]) => [name, `./src/${path}`])),
  },
});
cpSync(new URL("site", import.meta.resolve("@utool/workbench")), "dist/site", { recursive: true });

const modules = [main, others].flatMap(({ metafile }) => Object.keys(metafile.inputs));
writeFileSync("dist/notices.txt", licenceNotices(modules));
