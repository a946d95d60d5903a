// Bundles the library with its types, so that the package installs from git without the others.
import { execSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { build } from "esbuild";
import { licenceNotices } from "../../../scripts/licences.js";

for (const folder of ["dist", "generated"]) rmSync(folder, { recursive: true, force: true });
execSync("tsc", { stdio: "inherit" });

const { metafile } = await build({
  entryPoints: ["src/index.ts", "src/node.ts"],
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  target: "es2023",
  external: ["node:*"],
  // sax loads Node's streams for a class that is not used here, and copes without them.
  alias: { stream: resolve("build/empty.js") },
  metafile: true,
  logLevel: "error",
});
writeFileSync("dist/notices.txt", licenceNotices(Object.keys(metafile.inputs)));

const config = ExtractorConfig.prepare({
  packageJsonFullPath: resolve("package.json"),
  configObjectFullPath: undefined,
  configObject: {
    projectFolder: resolve(),
    mainEntryPointFilePath: resolve("generated/index.d.ts"),
    bundledPackages: ["@utool/*"],
    compiler: { tsconfigFilePath: resolve("tsconfig.json") },
    dtsRollup: { enabled: true, untrimmedFilePath: resolve("dist/index.d.ts") },
  },
});
Extractor.invoke(config, { messageCallback: (message) => (message.handled = true) });
// This one imports its types from the other.
writeFileSync("dist/node.d.ts", readFileSync("generated/node.d.ts"));
