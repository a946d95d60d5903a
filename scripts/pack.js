// Runs before a package is packed, and with --undo after it. Outside the checkout a README's relative
// links lead nowhere, so they and the manifest get the address of the git remote. Without a remote
// there is no address, and the links become the names of their files.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, posix, relative, sep } from "node:path";
import { root } from "./setup.js";

const directory = relative(root, process.cwd()).replaceAll(sep, "/");
const originals = join(root, "node_modules/.cache/pack", directory);
const files = ["README.md", "package.json"];

function git(...args) {
  const { status, stdout } = spawnSync("git", args, { encoding: "utf8" });
  return status === 0 ? stdout.trim() : "";
}

/** The web address of the remote, without any credentials. Undefined for none, or a local one. */
function remoteAddress() {
  const names = git("remote").split("\n");
  const url = git("remote", "get-url", names.includes("origin") ? "origin" : names[0]);
  // git@host:path is short for ssh://git@host/path.
  const full = url.replace(/^([^/:]{2,}):(?!\/\/)\/?/, "ssh://$1/");
  if (!/^(https?|ssh|git):/.test(full)) return undefined;
  const { protocol, host, hostname, pathname } = new URL(full);
  const site = protocol.startsWith("http") ? `${protocol}//${host}` : `https://${hostname}`;
  return site + pathname.replace(/(\.git)?\/?$/, "");
}

// This also mends what a packing that failed has left.
if (existsSync(originals)) {
  for (const file of files) cpSync(join(originals, file), file);
  rmSync(originals, { recursive: true });
}

if (!process.argv.includes("--undo")) {
  for (const file of files) cpSync(file, join(originals, file));
  const address = remoteAddress();
  const readme = readFileSync("README.md", "utf8").replace(
    /\[([^\]]+)\]\((\.\.\/[^)]+)\)/g,
    (_, text, link) => {
      const path = posix.join(directory, link);
      const file = path.replace(/#.*/, "");
      if (address) return `[${text}](${address}/blob/HEAD/${path})`;
      return text === file
        ? `\`${file}\` in Utool's repository`
        : `${text} (\`${file}\` in Utool's repository)`;
    },
  );
  writeFileSync("README.md", readme);
  if (address) {
    const manifest = JSON.parse(readFileSync("package.json", "utf8"));
    manifest.repository = { type: "git", url: `git+${address}.git`, directory };
    writeFileSync("package.json", `${JSON.stringify(manifest, null, 2)}\n`);
  }
}
