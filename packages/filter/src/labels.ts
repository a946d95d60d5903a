import type { DominanceGraph } from "@utool/core";
import { arrayOf } from "@utool/core/internal";
import { normalisePredicate } from "@utool/mrs";

/** Whether rules match a label as it is written, or as the predicates that it spells. */
export type Matching = "exact" | "predicates";

const needsNoChange = /^(?![^]*_rel$)[a-z\d_+-]*$/;
/** What the label styles `full` and `rich` put around a predicate. */
const styled = /^\[(\S+)(?: [^]*)?\]$|^([^]+)\[[^[\]]*\]$/;

/** A label as the normalised predicates that it spells, in any label style. */
export function normaliseLabel(label: string): string {
  if (needsNoChange.test(label)) return label;
  const predicate = (part: string): string => {
    const [, full, rich] = (styled.exec(part) ?? []) as (string | undefined)[];
    return normalisePredicate(full ?? rich ?? part);
  };
  return label.split("&").map(predicate).join("&");
}

/** The labels of a graph's nodes under both kinds of matching. */
export class Labels {
  readonly #graph: DominanceGraph;
  readonly #normalised: (string | undefined)[];
  readonly #present: Partial<Record<Matching, Set<string | undefined>>> = {};

  constructor(graph: DominanceGraph) {
    this.#graph = graph;
    this.#normalised = new Array<undefined>(graph.size);
  }

  of(node: number, matching: Matching): string | undefined {
    const label = this.#graph.label(node);
    if (label === undefined || matching === "exact") return label;
    return (this.#normalised[node] ??= normaliseLabel(label));
  }

  present(matching: Matching): ReadonlySet<string | undefined> {
    const { size } = this.#graph;
    return (this.#present[matching] ??= new Set(arrayOf(size, (node) => this.of(node, matching))));
  }
}
