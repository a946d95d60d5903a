import { chooseOutput, visit, writeReadings } from "@utool/operations";
import { chosenGraph } from "../inputs.js";
import { analysisRequest, outputRequest, selectionOf } from "../requests.js";
import type { Session } from "../session.js";
import { outputFile, withSink } from "../sink.js";
import { analysisOf, stopwatch, tellWhyNot } from "../statistics.js";
import { tell, warn } from "../terminal.js";

export async function solveCommand(session: Session): Promise<number> {
  const { args, registry, decoding, timed } = session;
  const request = analysisRequest(args);
  const selection = selectionOf(args);
  const [graph, entry] = await chosenGraph(session);
  const output = chooseOutput(registry, {
    ...outputRequest(args),
    file: outputFile(args),
    inputCodec: entry.codec?.name,
    formalism: graph.origin?.formalism,
    writes: "readings",
  });
  const analysis = timed(() => analysisOf(args, graph, request));
  const { readings } = analysis;
  timed(() => readings.solvable || tellWhyNot(analysis));

  const elapsed = stopwatch();
  if (args.has("no-output")) {
    const visited = timed(() => visit(readings, selection));
    if (args.has("display-statistics")) tell(`Found ${visited} solved forms.`);
  } else {
    if (readings.solvable) warn(output.codec.warnings?.(readings.graph, output.options) ?? []);
    await withSink(args, (sink) =>
      timed(() => {
        for (const piece of writeReadings(readings, output, selection)) sink.write(piece);
      }),
    );
  }
  if (args.has("display-statistics")) tell(`Time spent on extraction: ${elapsed()}`);
  return decoding.compat && readings.solvable ? 1 : 0;
}
