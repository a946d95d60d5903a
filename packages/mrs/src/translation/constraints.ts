import { mapped } from "@utool/core/internal";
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

export function sortConstraints(source: Source): Constraints {
  const { top } = source.mrs;
  const handleConstraints = mapped(source.mrs.handleConstraints, (each) =>
    each.relation === "leq" ? { high: each.low, relation: "geq", low: each.high } : each,
  );
  const usable: HandleConstraint[] = [];
  const dangling: HandleConstraint[] = [];
  const unknown: HandleConstraint[] = [];
  const unlabelled = handleConstraints.filter(({ low }) => !source.isAttached(low));
  const loneLows = new Set(mapped(unlabelled, ({ low }) => low));
  const isNode = (handle: string): boolean => source.isAttached(handle) || loneLows.has(handle);

  let hasTop = top !== undefined && isNode(top);
  for (const constraint of handleConstraints) {
    const { high, relation } = constraint;
    if (relation !== "qeq" && relation !== "geq" && relation !== "outscopes") {
      unknown.push(constraint);
    } else if (isNode(high)) usable.push(constraint);
    else if (high === top) hasTop = true;
    else dangling.push(constraint);
  }
  const danglingIsTop = !hasTop && dangling.every(({ high }) => high === dangling[0].high);
  const qeq = handleConstraints.filter(
    ({ high, relation, low }) =>
      relation === "qeq" && (high === top || isNode(high)) && !loneLows.has(low),
  );
  return { usable, qeq, dangling, danglingIsTop, unlabelled, unknown };
}
