// Compares the public surface with the reports in each api/ folder, or with --update rewrites them.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { createInterface } from "node:readline";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { published } from "./packages.js";
import { root } from "./setup.js";

const bin = join(root, "apps/cli/bin/utool.cjs");
const scratch = mkdtempSync(join(tmpdir(), "utool-api-"));

function record(path, text) {
  const old = existsSync(path) ? readFileSync(path, "utf8") : "";
  if (old === text) return;
  if (process.argv.includes("--update")) {
    mkdirSync(dirname(path), { recursive: true });
    return writeFileSync(path, text);
  }
  console.error(`${relative(root, path)} has changed. If it only adds, run the script api:update.`);
  process.exitCode = 1;
}

function declarations(folder, types) {
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, "package.json"),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: join(folder, types),
      compiler: {
        overrideTsconfig: {
          compilerOptions: { module: "nodenext", target: "es2023", types: [], skipLibCheck: true },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: "report",
        reportFolder: scratch,
        reportTempFolder: scratch,
        includeForgottenExports: true,
      },
      newlineKind: "lf",
    },
  });
  Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => (message.handled = true),
  });
  return readFileSync(join(scratch, "report.api.md"), "utf8");
}

async function openApiDocument() {
  const server = spawn(process.execPath, [bin, "server", "--port", "0", "--http-port", "0"]);
  try {
    for await (const line of createInterface(server.stderr)) {
      const address = /http:\/\/\S+/.exec(line)?.[0];
      if (!address) continue;
      const { paths, components } = await (await fetch(new URL("/openapi.json", address))).json();
      return `${JSON.stringify({ paths, components }, null, 2)}\n`;
    }
    throw new Error("the server did not start");
  } finally {
    if (server.kill()) await once(server, "exit");
  }
}

const library = join(root, "apps/library");
record(join(library, "api/index.api.md"), declarations(library, "dist/index.d.ts"));
record(join(library, "api/node.d.ts.txt"), readFileSync(join(library, "dist/node.d.ts"), "utf8"));
for (const { folder, manifest } of published) {
  for (const [entry, { types }] of Object.entries(manifest.exports ?? {})) {
    const name = entry === "." ? "index" : entry.slice(2);
    if (types && name !== "internal")
      record(join(folder, "api", `${name}.api.md`), declarations(folder, types));
  }
}
const help = ["help", "--help-options", "help server", "-d"].map(
  (line) => `$ utool ${line}\n${execFileSync(process.execPath, [bin, ...line.split(" ")])}`,
);
record(join(root, "apps/cli/api/utool.txt"), help.join("\n"));
record(join(root, "apps/server/api/openapi.json"), await openApiDocument());
rmSync(scratch, { recursive: true });
