import { classify } from "@utool/core";
import { chooseOutput, writeGraph } from "@utool/operations";
import { chosenGraph } from "../inputs.js";
import { outputRequest } from "../requests.js";
import type { Session } from "../session.js";
import { outputFile, withSink } from "../sink.js";
import { tellClasses } from "../statistics.js";
import { warn } from "../terminal.js";

export async function convertCommand(session: Session): Promise<number> {
  const { args, registry } = session;
  const { graph, inputCodec } = await chosenGraph(session);
  const output = chooseOutput(registry, {
    ...outputRequest(args),
    file: outputFile(args),
    inputCodec,
    writes: "graph",
  });
  warn(graph.origin?.warnings ?? []);
  if (args.has("display-statistics")) tellClasses(classify(graph));
  const text = writeGraph(graph, output);
  const reader = registry.inputCodecs.find(({ name }) => name === output.codec.name);
  if (
    graph.readingKind === "configurations" &&
    reader &&
    reader.decode(text).readingKind !== graph.readingKind
  ) {
    warn([
      {
        message: `${reader.name} cannot record that the readings are configurations; read it back with --configurations`,
      },
    ]);
  }
  await withSink(args, (sink) => sink.write(text));
  return 0;
}
