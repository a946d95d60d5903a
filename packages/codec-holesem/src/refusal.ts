import { ErrorCode, UtoolError } from "@utool/core";

const refusals = {
  "not-normal": [1, "the graph is not normal"],
  "not-hypernormally-connected": [2, "the graph is not hypernormally connected"],
  "not-leaf-labelled": [3, "the graph is not leaf-labelled"],
  "multiple-parents": [4, "a node has more than one parent"],
} as const;

const mostListed = 10;

/** Names for a message. The fault itself carries all of them. */
export function listed(names: readonly string[]): string {
  const more = names.length > mostListed ? ` and ${names.length - mostListed} more` : "";
  return names.slice(0, mostListed).join(", ") + more;
}

/** One of the codec's semantic errors, 193 to 196. */
export function refusal(
  kind: keyof typeof refusals,
  reason: string,
  nodes: readonly string[],
): UtoolError {
  const [code, summary] = refusals[kind];
  const message = `${summary}: ${reason}`;
  return new UtoolError(ErrorCode.input + code, message, { faults: [{ kind, message, nodes }] });
}
