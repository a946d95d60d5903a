import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { connect } from "node:net";
import { setTimeout } from "node:timers/promises";
import { readCorpus, type Case } from "@utool/corpora";
import { escapeXml, readXml } from "@utool/xml";
import { askCount, exchange, againstPeerServer, questioning, withServer } from "../peer.js";
import { utool } from "../process.js";
import { duration, factor, speedUp, type Row } from "../table.js";
import { agree } from "../timing.js";

const ours = utool("server");
const huge =
  "<utool cmd='solve' output-codec='term-prolog'><usr codec='chain' string='25'/></utool>";

const residentMegabytes = (pid: number): number =>
  Number(execFileSync("ps", ["-o", "rss=", "-p", String(pid)], { encoding: "utf8" })) / 1024;

async function rondane(cases: readonly Case[]): Promise<Row> {
  const questions = cases.map(({ codec, usr, count }) => ({ codec, usr, count }));
  const times = await withServer(ours, async (port) =>
    againstPeerServer([await questioning(port, questions)], questions),
  );
  return speedUp(
    `${cases.length} Rondane items through the socket (\`solvable\`), both warm`,
    times,
    5,
  );
}

async function latency(port: number, cases: readonly Case[]): Promise<Row> {
  const stalled = connect(port, "127.0.0.1").end(huge);
  let streamed = 0;
  const callback = (length: number): boolean => (streamed += length) > 0;
  const onread = { buffer: Buffer.alloc(2 ** 18), callback };
  const streaming = connect({ port, host: "127.0.0.1", onread }).end(huge);
  await once(stalled, "readable");
  await setTimeout(500);

  const times: number[] = [];
  const [before, begin] = [streamed, performance.now()];
  for (const { codec, usr, count } of [...cases, ...cases]) {
    const start = performance.now();
    agree("the server", await askCount(port, codec, usr), count);
    times.push(performance.now() - start);
  }
  const rate = (streamed - before) / 1000 / (performance.now() - begin);
  agree("whether the stream kept going", rate > 0 && !streaming.readableEnded, true);
  stalled.destroy();
  streaming.destroy();
  const slow = times.sort((a, b) => a - b)[Math.floor(0.95 * times.length)];
  return {
    workload: `95th percentile of ${times.length} small requests, one huge reply stalled and one streaming`,
    ours: `${duration(slow)}, streaming ${Math.round(rate)} MB/s`,
    goal: "under 50 ms",
    isMet: slow < 50,
  };
}

/** Requests about a case, each with an attribute of its reply and the right value. */
function mixedRequests({ codec, usr, count, classes }: Case): [string, string, unknown][] {
  const request = (command: string, text = usr): string =>
    `<utool ${command}><usr codec='${codec}' string='${escapeXml(text)}'/></utool>`;
  const listed = String(Math.min(20, Number(count)));
  return [
    [request("cmd='solvable'"), "count", count],
    [request("cmd='solve' output-codec='term-prolog' limit='20'"), "count", listed],
    [request("cmd='classify'"), "code", String(classes)],
    [request("cmd='count'"), "count", count],
    [request("cmd='convert'", usr.slice(0, usr.length >> 1)), "code", "192"],
  ];
}

async function load(port: number, pid: number, cases: readonly Case[]): Promise<Row> {
  const requests = cases.flatMap(mixedRequests);
  const total = 10_000;
  let lost = 0;
  async function round(): Promise<number> {
    let sent = 0;
    async function client(): Promise<void> {
      while (sent < total) {
        const [request, attribute, expected] = requests[sent++ % requests.length];
        const reply = exchange(port, request).then((xml) => readXml(xml).attributes[attribute]);
        if ((await reply.catch(() => undefined)) !== expected) lost++;
      }
    }
    await Promise.all(Array.from({ length: 50 }, client));
    return residentMegabytes(pid);
  }

  // The heaps find their size during a first round. A leak would show in the second.
  const warm = await round();
  const start = performance.now();
  const megabytes = await round();
  return {
    workload: `${total.toLocaleString("en")} mixed requests from 50 clients, after as many others`,
    ours: `${duration(performance.now() - start)}, ${lost} lost or wrong`,
    reference: `memory before: ${Math.round(warm)} MB`,
    ratio: factor(megabytes / warm),
    megabytes,
    goal: "none lost, memory within 1.25×",
    isMet: lost === 0 && megabytes <= 1.25 * warm,
  };
}

export async function* server(): AsyncGenerator<Row> {
  const cases = readCorpus("rondane-2008").filter(({ count }) => count !== undefined);
  yield await rondane(cases);
  const small = cases.filter(({ fragments = 0 }) => fragments <= 20);
  yield await withServer(ours, (port) => latency(port, small));
  yield await withServer(ours, (port, pid) => load(port, pid, cases));
}
