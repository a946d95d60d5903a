import { accessSync, constants } from "node:fs";
import { availableParallelism } from "node:os";
import { readPath } from "@utool/input/node";
import { usageError } from "@utool/operations/internal";
import { parseOptions, type Codec } from "@utool/registry";
import type { Arguments } from "../arguments.js";
import { attempt } from "../file-errors.js";
import { allEntries, inputsOf, isPath } from "../inputs.js";
import type { Session } from "../session.js";
import { Skipped } from "../skipped.js";
import { tuneEngine } from "./engine.js";
import { pipeline, type Add } from "./pipeline.js";
import type { Result, Setup } from "./protocol.js";
import { shareOut } from "./sources.js";
import { BatchWorkers } from "./workers.js";

const mostJobs = 256;

/** Which positions, from 1, a shard takes. Schedulers count from 0 or 1, so 0/N is N/N. */
function shardOf(args: Arguments): (position: number) => boolean {
  const text = args.text("shard") ?? "1/1";
  const [index, count] = /^\d+\/\d+$/.test(text) ? text.split("/").map(Number) : [0, 0];
  if (count < 1 || index > count)
    throw usageError(`--shard needs I/N with I from 1 to N, not "${text}"`);
  return (position) => position % count === index % count;
}

/** Without `-I`, the options must suit some codec, and the one that knows most of them objects. */
function checkInputOptions({ args, registry }: Session): void {
  const name = args.text("input-codec");
  const options = args.text("input-codec-options") ?? "";
  const codecs = name === undefined ? registry.inputCodecs : [registry.input(name)];
  const known = (codec: Codec): number =>
    Object.keys(codec.options).filter((option) => options.includes(option)).length;
  const objections: unknown[] = [];
  for (const codec of codecs.toSorted((a, b) => known(b) - known(a))) {
    try {
      return void parseOptions(codec, options);
    } catch (error) {
      objections.push(error);
    }
  }
  throw objections[0];
}

/**
 * Has workers report on all items of the inputs, and hands on the results in order. Mistakes on the
 * command line end the run before it starts, and are not repeated for each item. It returns the
 * sentences that gave no item.
 */
export async function workThrough(
  session: Session,
  setup: Omit<Setup, "plugins" | "timeout">,
  deliver: (result: Result) => void,
): Promise<Skipped> {
  const { args, plugins } = session;
  checkInputOptions(session);
  for (const input of inputsOf(session))
    attempt(`read ${input}`, () => isPath(session, input) && accessSync(input, constants.R_OK));
  const item = args.command === "meanings" ? args.number("item", 1) : undefined;
  const isInShard = item === undefined ? shardOf(args) : (position: number) => position === item;
  const jobs = args.number("jobs", 1) ?? availableParallelism();
  if (jobs > mostJobs) throw usageError(`--jobs may be at most ${mostJobs}`);
  const { selection } = setup.request;
  const groupSize = Math.ceil(2000 / (Number(selection?.limit ?? selection?.sample ?? 0) + 10));

  const { sources, areReading, bytes } = await shareOut(session, jobs);
  tuneEngine(jobs, bytes);
  const skipped = new Skipped();
  async function feed(add: Add): Promise<void> {
    const read: typeof readPath = async function* (registry, input, given = {}) {
      const { onSkipped, ...options } = given;
      for (const { path, bytes } of sources.get(input) ?? [{ path: input }]) {
        if (bytes === undefined) yield* readPath(registry, path, { ...options, onSkipped });
        else await add({ path, bytes, options });
      }
    };
    let position = 0;
    for await (const entry of allEntries(session, skipped, read)) {
      const wait = isInShard(++position) && add({ ...entry, codec: entry.codec?.name });
      if (wait) await wait;
    }
  }

  const timeout = args.seconds("timeout");
  const workers = new BatchWorkers(jobs, { ...setup, plugins, timeout }, skipped, areReading);
  try {
    await pipeline(workers, { groupSize, depth: 8 * jobs }, feed, deliver);
    return skipped;
  } finally {
    await workers.close();
  }
}
