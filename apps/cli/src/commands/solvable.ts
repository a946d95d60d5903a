import { chosenGraph } from "../inputs.js";
import { analysisRequest } from "../requests.js";
import type { Session } from "../session.js";
import { analysisOf, tellWhyNot } from "../statistics.js";
import { isTerminal, tell } from "../terminal.js";

export async function solvableCommand(session: Session): Promise<number> {
  const { args, timed } = session;
  const request = analysisRequest(args);
  const [graph] = await chosenGraph(session);
  const analysis = timed(() => analysisOf(args, graph, request));
  const { readings } = analysis;
  const solvable = timed(() => readings.solvable);
  if (args.has("display-statistics") || isTerminal("stderr"))
    tell(`The input graph is ${solvable ? "" : "not "}solvable.`);
  if (!solvable) timed(() => tellWhyNot(analysis));
  return solvable ? 1 : 0;
}
