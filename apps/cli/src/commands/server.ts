import { join } from "node:path";
import { runServer } from "@utool/server";
import { home, version } from "../installation.js";
import type { Session } from "../session.js";

export { serverHelp } from "@utool/server";

export async function serverCommand({ args }: Session): Promise<number> {
  const worker = join(home, "server-worker.cjs");
  await runServer(args.rest, { home, worker, site: join(home, "site"), version });
  return 0;
}
