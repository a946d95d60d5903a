import { spawn } from "node:child_process";
import { once } from "node:events";
import { connect, createServer, type AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { escapeXml, readXml } from "@utool/xml";
import { environment, type Command } from "./process.js";
import { agree, medians, type Contestant } from "./timing.js";

const peerCommand = process.env.UTOOL_PEER;

/** Java Utool with these arguments, if `UTOOL_PEER` gives its command. */
export const peer = (...args: string[]): Command | undefined =>
  peerCommand ? ["sh", "-c", `exec ${peerCommand} "$@"`, "sh", ...args] : undefined;

/** Sends one request of the socket protocol over loopback, and returns the reply. */
export function exchange(port: number, request: string): Promise<string> {
  return text(connect(port, "127.0.0.1").end(request));
}

/** The `count` that a server gives for an input. */
export async function askCount(
  port: number,
  codec: string,
  usr: string,
  more = "",
): Promise<string | undefined> {
  const request = `<utool cmd='solvable'><usr codec='${codec}' string='${escapeXml(usr)}'/>${more}</utool>`;
  const { solvable, count } = readXml(await exchange(port, request)).attributes;
  return solvable === "false" ? "0" : count;
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

/** Starts a server, given its command up to `-p`, for as long as the work takes. */
export async function withServer<Result>(
  [program, ...args]: Command,
  work: (port: number, pid: number) => Promise<Result>,
): Promise<Result> {
  const port = await freePort();
  const server = spawn(program, [...args, "-p", String(port)], {
    env: environment,
    stdio: "ignore",
  });
  const exited = once(server, "exit");
  try {
    for (
      let tries = 0;
      !(await exchange(port, "<utool cmd='version'/>").catch(() => ""));
      tries++
    ) {
      if (tries === 200) throw new Error(`the server ${args.join(" ")} does not answer`);
      await setTimeout(100);
    }
    return await work(port, server.pid as number);
  } finally {
    server.kill("SIGKILL");
    await exited;
  }
}

/** An input and the count that it must get. */
export interface Question {
  readonly codec: string;
  readonly usr: string;
  readonly count: string | undefined;
}

/** A contestant that puts the questions to a server one by one, once 500 have warmed it up. */
export async function questioning(
  port: number,
  questions: readonly Question[],
  more = "",
): Promise<Contestant> {
  const ask = async (some: readonly Question[]): Promise<number> => {
    const start = performance.now();
    for (const { codec, usr, count } of some)
      agree("the server", await askCount(port, codec, usr, more), count);
    return performance.now() - start;
  };
  await ask(questions.slice(0, 500));
  return () => ask(questions);
}

/** The median times of our contestants, and then of the peer's server if there is a peer. */
export async function againstPeerServer(
  ours: readonly Contestant[],
  questions: readonly Question[],
  rules?: string,
): Promise<number[]> {
  const command = peer("server");
  if (!command) return medians(...ours);
  return withServer(command, async (port) => {
    if (rules === undefined) return medians(...ours, await questioning(port, questions));
    // An empty filter element reuses the last rules, which spares the peer parsing them each time.
    await askCount(port, "chain", "2", `<filter rules='${escapeXml(rules)}'/>`);
    return medians(...ours, await questioning(port, questions, "<filter/>"));
  });
}
