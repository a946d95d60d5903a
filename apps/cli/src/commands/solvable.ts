import { chosenGraph } from "../inputs.js";
import { analysisRequest } from "../requests.js";
import type { Session } from "../session.js";
import { readingsOf, tellWhyNot } from "../statistics.js";
import { isTerminal, tell } from "../terminal.js";

export async function solvableCommand(session: Session): Promise<number> {
  const { args } = session;
  const request = analysisRequest(args);
  const readings = readingsOf(args, (await chosenGraph(session)).graph, request);
  const { solvable } = readings;
  if (args.has("display-statistics") || isTerminal("stderr"))
    tell(`The input graph is ${solvable ? "" : "not "}solvable.`);
  if (!solvable) tellWhyNot(readings);
  return solvable ? 1 : 0;
}
