// Installs and builds whatever is missing or out of date, with nothing but Node and npm at hand.
// Run as a script, it builds everything. Progress goes to standard error.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

const read = (path) => (existsSync(join(root, path)) ? readFileSync(join(root, path), "utf8") : "");

function run(command, stdio) {
  const PATH = `${join(root, "node_modules", ".bin")}${delimiter}${process.env.PATH}`;
  const env = { ...process.env, PATH, TURBO_TELEMETRY_DISABLED: "1" };
  const { status, stdout, stderr } = spawnSync(command, {
    cwd: root,
    env,
    shell: true,
    stdio,
    encoding: "utf8",
  });
  if (status === 0) return;
  console.error(`${stdout ?? ""}${stderr ?? ""}Set-up failed at: ${command}`);
  process.exit(140);
}

/** Builds some packages with all they need, or else all packages. */
export function setUp(...names) {
  if (read("node_modules/.pnpm/lock.yaml") !== read("pnpm-lock.yaml")) {
    const { packageManager } = JSON.parse(read("package.json"));
    run(`npx --yes ${packageManager} install --frozen-lockfile --prod=false`, ["ignore", 2, 2]);
  }
  if (!existsSync(join(root, "packages/core/dist")))
    console.error("Building; the first time takes a minute.");
  const filters = names.map((name) => ` --filter=${name}...`).join("");
  run(`turbo run build --output-logs=errors-only${filters}`, "pipe");
}

if (process.argv[1] === fileURLToPath(import.meta.url)) setUp(...process.argv.slice(2));
