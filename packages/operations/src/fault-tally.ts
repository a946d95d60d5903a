import type { Finding, ItemCheck } from "./check.js";

/** An item that shows a fault. */
export interface FaultExample extends Pick<ItemCheck, "source" | "id" | "result" | "sentence"> {
  readonly message: string;
}

/** The items that have a fault in common. */
export interface FaultGroup {
  /** A kind of fault, a family of predicates such as `_*_v`, or a predicate. */
  readonly name: string;
  readonly severity: Finding["severity"];
  readonly items: number;
  /** The shortest of them. */
  readonly example: FaultExample;
  /** The families of a kind, or the predicates of a family. Faults that blame none have the name "". */
  readonly parts: readonly FaultGroup[];
}

/** What the checks of many items come to. Groups start with the most frequent, errors first. */
export interface CheckSummary extends Readonly<Record<ItemCheck["status"], number>> {
  readonly items: number;
  /** The solvable items that have warnings. */
  readonly warned: number;
  readonly kinds: readonly FaultGroup[];
}

/** One bug in a rule shows with many words, so `_eat_v_1` goes with the other verbs, as `_*_v`. */
const familyOf = (predicate: string): string => predicate.replace(/^_[^_]+_([^_]+).*/, "_*_$1");

interface Group {
  readonly name: string;
  readonly parts: Groups;
  items: number;
  last?: ItemCheck;
  shortest: ItemCheck;
  /** That of the shortest item. */
  fault: Finding;
}

class Groups {
  readonly #groups = new Map<string, Group>();

  /** Adds a fault to the group with the first name, to its part with the second, and so on. */
  add([name, ...below]: readonly string[], check: ItemCheck, fault: Finding): void {
    const key = `${fault.severity} ${name}`;
    const group: Group = this.#groups.get(key) ?? {
      name,
      items: 0,
      shortest: check,
      fault,
      parts: new Groups(),
    };
    this.#groups.set(key, group);
    // An item counts once, however many of its faults belong here.
    if (check !== group.last) group.items++;
    group.last = check;
    if (check.length < group.shortest.length) [group.shortest, group.fault] = [check, fault];
    if (below.length > 0) group.parts.add(below, check, fault);
  }

  ranked(): FaultGroup[] {
    return [...this.#groups.values()]
      .map(({ name, items, shortest, fault: { severity, message }, parts }) => {
        const { source, id, result, sentence } = shortest;
        const example = { source, id, result, sentence, message };
        return { name, severity, items, example, parts: parts.ranked() };
      })
      .sort((a, b) => a.severity.localeCompare(b.severity) || b.items - a.items);
  }
}

/** Groups the faults of many items by their kind, and then by the predicate at fault. */
export class FaultTally {
  readonly #totals = { items: 0, solvable: 0, warned: 0, unsolvable: 0, refused: 0 };
  readonly #kinds = new Groups();

  add(check: ItemCheck): void {
    this.#totals.items++;
    this.#totals[check.status]++;
    if (check.status === "solvable" && check.faults.length > 0) this.#totals.warned++;
    for (const fault of check.faults) {
      const { kind, predicate = "" } = fault;
      this.#kinds.add([kind, familyOf(predicate), predicate], check, fault);
    }
  }

  summary(): CheckSummary {
    return { ...this.#totals, kinds: this.#kinds.ranked() };
  }
}
