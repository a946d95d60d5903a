import { classify, UtoolError, type DominanceGraph } from "@utool/core";
import { orError } from "@utool/core/internal";
import {
  chooseOutput,
  conversionWarnings,
  graphToConvert,
  requestWarnings,
  writeGraph,
  type Output,
} from "@utool/operations";
import { chosenEntry } from "../inputs.js";
import { outputRequest, requestOf } from "../requests.js";
import type { Session } from "../session.js";
import { outputFile, withSink } from "../sink.js";
import { tellClasses } from "../statistics.js";
import { warn, warnThat } from "../terminal.js";

function written(graph: DominanceGraph, output: Output): string {
  const text = orError(() => writeGraph(graph, output));
  if (typeof text === "string") return text;
  const { code, message, faults } = text;
  if (faults.at(0)?.kind !== "not-a-tree") throw text;
  throw new UtoolError(code, `${message}; solve writes the readings of a graph`, { faults });
}

export async function convertCommand(session: Session): Promise<number> {
  const { args, registry, timed } = session;
  const entry = await chosenEntry(session);
  const request = { ...session.decoding, ...requestOf(args, "constrain") };
  const outputOf = (): Output =>
    chooseOutput(registry, {
      ...outputRequest(args),
      file: outputFile(args),
      inputCodec: entry.codec?.name,
      writes: "graph",
    });
  warn(requestWarnings(entry, request));
  const graph = timed(() => graphToConvert(entry, outputOf, request));
  const output = outputOf();
  warn(graph.origin?.warnings ?? []);
  if (args.has("display-statistics")) tellClasses(timed(() => classify(graph)));
  const text = timed(() => written(graph, output));
  for (const { kind, message } of conversionWarnings(registry, graph, output))
    warnThat(kind === "reading-kind-lost" ? `${message} (--configurations)` : message);
  await withSink(args, (sink) => sink.write(text));
  return 0;
}
