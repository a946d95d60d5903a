import { emptyLists, mapped } from "@utool/core/internal";
import type { HandleConstraint } from "../model.js";
import type { Source } from "../source.js";

/** The handle constraints of an MRS, by what the translation can make of them. */
export interface Constraints {
  /** Those that become edges. The top's are left out if it is a lone hole, which says nothing. */
  readonly usable: readonly HandleConstraint[];
  /** The `qeq` constraints among those, and the top's. */
  readonly qeq: readonly HandleConstraint[];
  /** Their high handle occurs nowhere else. */
  readonly dangling: readonly HandleConstraint[];
  /** Whether the dangling ones all hang from one handle, which can stand in for a missing top. */
  readonly danglingIsTop: boolean;
  /** Their low handle is neither a label nor a scopal argument. */
  readonly unlabelled: readonly HandleConstraint[];
  /** Their relation cannot be read as dominance. */
  readonly unknown: readonly HandleConstraint[];
}

const downwards = (each: HandleConstraint): HandleConstraint =>
  each.relation === "leq" ? { high: each.low, relation: "geq", low: each.high } : each;

export function sortConstraints(source: Source): Constraints {
  const { top, handleConstraints } = source.mrs;
  const [usable, qeq, dangling, unlabelled, unknown] = emptyLists<HandleConstraint>(5);
  const all = mapped(handleConstraints, downwards);
  for (const constraint of all) if (!source.isAttached(constraint.low)) unlabelled.push(constraint);
  const loneLows = new Set<string>();
  for (const { low } of unlabelled) loneLows.add(low);
  const isNode = (handle: string): boolean => source.isAttached(handle) || loneLows.has(handle);

  let hasTop = top !== undefined && isNode(top);
  for (const constraint of all) {
    const { high, relation, low } = constraint;
    if (relation !== "qeq" && relation !== "geq" && relation !== "outscopes") {
      unknown.push(constraint);
    } else if (!isNode(high) && high !== top) dangling.push(constraint);
    else {
      if (high !== top || isNode(high)) usable.push(constraint);
      hasTop ||= high === top;
      if (relation === "qeq" && !loneLows.has(low)) qeq.push(constraint);
    }
  }
  const danglingIsTop = !hasTop && dangling.every(({ high }) => high === dangling[0].high);
  return { usable, qeq, dangling, danglingIsTop, unlabelled, unknown };
}
