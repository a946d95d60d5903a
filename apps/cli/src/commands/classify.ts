import { classify } from "@utool/core";
import { reportedClasses, withOutscopes } from "@utool/operations";
import { chosenGraph } from "../inputs.js";
import { requestOf } from "../requests.js";
import type { Session } from "../session.js";
import { tellClasses } from "../statistics.js";
import { isTerminal, warn } from "../terminal.js";

export async function classifyCommand(session: Session): Promise<number> {
  const { outscopes } = requestOf(session.args, "constrain");
  const [graph] = await chosenGraph(session);
  const classes = session.timed(() => classify(withOutscopes(graph, outscopes)));
  warn(graph.origin?.warnings ?? []);
  if (session.args.has("display-statistics") || isTerminal("stderr")) tellClasses(classes);
  return reportedClasses(classes, session.decoding.compat).bits;
}
