import { once } from "node:events";
import { chmodSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { workspace } from "./utool.js";

const { utool, write, cwd, start } = workspace();
const posix = test.skipIf(process.platform === "win32");

/** A stand-in for a prover. */
function prover(name, script) {
  chmodSync(join(cwd, write(name, `#!/bin/sh\n${script}\n`)), 0o755);
  return `entails ex:student ex:student --prover ./${name}`;
}

function isRunning(file) {
  try {
    return !/\) Z /.test(
      readFileSync(`/proc/${readFileSync(join(cwd, file), "utf8").trim()}/stat`, "utf8"),
    );
  } catch {
    return false;
  }
}

test("without a prover, it says how to get one", () => {
  expect(utool("entails ex:student ex:student", { env: { PATH: "" } })).toMatchObject({
    status: 128,
    stderr: expect.stringContaining("apt install z3"),
  });
  expect(utool("entails ex:student").status).toBe(141);
});

posix("a prover that runs out of time is ended, and one that fails is reported", () => {
  const slow = prover("slow-z3", "echo $$ > slow.pid; exec sleep 60");
  expect(utool(`${slow} --limit 1 --timeout 0.2`).stdout).toBe(
    "unknown (the prover ran out of time; see --timeout)\n",
  );
  expect(isRunning("slow.pid")).toBe(false);
  expect(utool(prover("broken-vampire", "echo no licence")).stderr).toContain(
    "gave no answer: no licence",
  );
});

posix("no prover outlives the command", async () => {
  const child = start(`${prover("idle-z3", "echo $$ > idle.pid; exec sleep 60")} --timeout 60`);
  await vi.waitFor(() => expect(existsSync(join(cwd, "idle.pid"))).toBe(true), 20_000);
  child.kill();
  await once(child, "exit");
  await vi.waitFor(() => expect(isRunning("idle.pid")).toBe(false), 20_000);
});
