import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Where the server's files are. Only a program that bundles the server needs to say so. */
export interface Installation {
  /** A folder of the program. Plug-ins are looked for beside it. */
  readonly home: string;
  /** The file of `@utool/server/worker`. */
  readonly worker: string;
  /** The folder of the workbench's site. By default, that package's own. */
  readonly site?: string;
  readonly version: string;
}

/** This package's own files. */
export function ownInstallation(): Installation {
  const home = fileURLToPath(new URL("..", import.meta.url));
  const manifest = readFileSync(join(home, "package.json"), "utf8");
  const { version } = JSON.parse(manifest) as { version: string };
  return { home, worker: join(home, "dist/worker/main.js"), version };
}
