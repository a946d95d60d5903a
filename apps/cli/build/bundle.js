// Bundles the command line. It is CommonJS because Node starts that several milliseconds sooner.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import { licenceNotices } from "../../../scripts/licences.js";
import { codecStubs } from "./codec-stubs.js";

const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** These need all that Node's own loader can do, so each is a whole program. */
const programs = {
  "batch-worker": "./src/batch/worker.ts",
  "server-worker": "@utool/server/worker",
  display: "./src/commands/display.ts",
  server: "./src/commands/server.ts",
  plugins: "./src/plugins.ts",
};

const common = {
  bundle: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  external: ["piscina"],
  define: { VERSION: JSON.stringify(manifestIn(".").version) },
  minifyWhitespace: true,
  lineLimit: 200,
  metafile: true,
  logLevel: "error",
};

/** The rest is cut into parts, which the launcher loads when they are used. Each is built once it is named. */
const parts = new Map([["main", { entryPoints: ["src/main.ts"] }]]);

function part(name, source) {
  if (!parts.has(name)) parts.set(name, source);
  return { path: `part:${name}`, external: true };
}

const cutIntoParts = (own) => ({
  name: "cut into parts",
  setup(bundler) {
    bundler.onResolve({ filter: /^@utool\// }, ({ path }) => {
      const name = path.split("/")[1];
      const resolveDir = join(import.meta.dirname, "../../../packages", name);
      const contents = Object.values(manifestIn(resolveDir).exports)
        .map((entry) => `export * from "${entry.default ?? entry}";`)
        .join("");
      return part(name, { stdin: { contents, resolveDir } });
    });
    bundler.onResolve({ filter: /^pako$/ }, ({ path, resolveDir }) =>
      path === own
        ? undefined
        : part(path, { stdin: { contents: `export * from "pako";`, resolveDir } }),
    );
    bundler.onResolve({ filter: /^\.\// }, ({ path, kind, importer }) => {
      if (kind !== "dynamic-import" || !importer.endsWith(".ts")) return undefined;
      const name = /(\w+)\.js$/.exec(path)[1];
      if (name in programs) return { path: `../dist/${name}.cjs`, external: true };
      return part(`${name}-command`, {
        entryPoints: [join(dirname(importer), path.replace(/js$/, "ts"))],
      });
    });
    // sax loads Node's streams for a class that is not used here, and copes without them.
    bundler.onResolve({ filter: /^stream$/ }, ({ path }) => ({ path, namespace: "empty" }));
    bundler.onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "" }));
  },
});

// One character beyond ASCII doubles the text in memory. esbuild leaves those in regular expressions.
const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist/parts", { recursive: true });
const builds = [
  await build({
    ...common,
    entryPoints: programs,
    outdir: "dist",
    outExtension: { ".js": ".cjs" },
  }),
];
const stubs = await codecStubs();
for (const [name, source] of parts) {
  const result = await build({
    ...common,
    ...source,
    write: false,
    plugins: [cutIntoParts(name), stubs],
    // A script that runs from saved bytecode can require modules, but not import them.
    supported: { "dynamic-import": false },
    banner: { js: "(function (module, require, lazy, __dirname) {" },
    footer: { js: "})" },
  });
  writeFileSync(
    `dist/parts/${name}.cjs`,
    result.outputFiles[0].text.replace(/[\u0080-\uffff]/g, escaped),
  );
  builds.push(result);
}
cpSync(new URL("site", import.meta.resolve("@utool/workbench")), "dist/site", { recursive: true });

const modules = builds.flatMap(({ metafile }) => Object.keys(metafile.inputs));
writeFileSync("dist/notices.txt", licenceNotices(modules));
