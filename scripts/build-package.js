// Builds the package in the current folder into dist/.
import { execSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));

/** These are not published. Each package that uses one gets a copy, so that it installs alone. */
const internal = ["@utool/syntax", "@utool/xml"];

/** Turns each grammar/NAME.peggy into generated/NAME.js. `// include: PATH` appends more rules. */
async function generateParsers() {
  const { default: peggy } = await import("peggy");
  const read = (source) => ({ source, text: readFileSync(source, "utf8") });
  mkdirSync("generated");
  for (const file of readdirSync("grammar").filter((name) => name.endsWith(".peggy"))) {
    const grammar = read(join("grammar", file));
    const included = [...grammar.text.matchAll(/^\/\/ include: (.+)$/gm)].map(([, path]) =>
      read(path),
    );
    const target = join("generated", basename(file, ".peggy"));
    writeFileSync(
      `${target}.js`,
      peggy.generate([grammar, ...included], { output: "source", format: "es" }),
    );
    writeFileSync(
      `${target}.d.ts`,
      "export function parse(text: string, options?: Record<string, unknown>): unknown;\n",
    );
  }
}

/** Replaces the compiled modules by one for each entry point, with the internal packages in it. */
async function inlineInternals() {
  const { build } = await import("esbuild");
  const dependencies = Object.keys(manifest.dependencies);
  const { outputFiles, metafile } = await build({
    entryPoints: Object.values(manifest.exports).map((entry) => entry.default ?? entry),
    outdir: "dist",
    bundle: true,
    format: "esm",
    platform: "node",
    external: dependencies,
    write: false,
    metafile: true,
  });
  const foreign = Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .find(([path, { bytesInOutput }]) => path.includes("node_modules") && bytesInOutput > 0);
  if (foreign) throw new Error(`${foreign[0]} would be copied; make it a dependency`);
  for (const file of readdirSync("dist", { recursive: true }))
    if (file.endsWith(".js")) rmSync(join("dist", file));
  for (const { path, contents } of outputFiles) writeFileSync(path, contents);
}

for (const folder of ["dist", "generated"]) rmSync(folder, { recursive: true, force: true });
if (existsSync("grammar")) await generateParsers();
try {
  execSync("tsc", { stdio: "inherit" });
} catch {
  process.exit(1);
}
if (!manifest.private && internal.some((name) => manifest.devDependencies?.[name]))
  await inlineInternals();
