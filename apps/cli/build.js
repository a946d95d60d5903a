// Bundles the command line. It is CommonJS because Node starts that several milliseconds sooner.
import { cpSync, readFileSync, rmSync } from "node:fs";
import { build } from "esbuild";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));

/** Commands with heavy dependencies are bundles of their own, loaded on demand. */
const onDemand = ["batch", "display", "server"];

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: {
    main: "src/main.ts",
    "batch-worker": "src/batch/worker.ts",
    "server-worker": "@utool/server/worker",
    ...Object.fromEntries(onDemand.map((name) => [name, `src/commands/${name}.ts`])),
  },
  outdir: "dist",
  outExtension: { ".js": ".cjs" },
  bundle: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  external: ["piscina"],
  define: { VERSION: JSON.stringify(version) },
  logLevel: "error",
  plugins: [
    {
      name: "commands on demand",
      setup(bundler) {
        bundler.onResolve(
          { filter: new RegExp(`^\\./commands/(${onDemand.join("|")})\\.js$`) },
          ({ path }) => ({
            path: path.replace(/^.*\/(\w+)\.js$/, "./$1.cjs"),
            external: true,
          }),
        );
      },
    },
  ],
});
cpSync(new URL("site", import.meta.resolve("@utool/workbench")), "dist/site", { recursive: true });
