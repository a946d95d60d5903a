import type { Span } from "@utool/core";
import { addTo, groupBy } from "@utool/core/internal";
import {
  bearsOnScope,
  byRole,
  isQuantifier,
  quantifierArguments,
  type Argument,
  type ParsedMrs,
  type Predication,
} from "./model.js";
import { spanFinder } from "./sentence.js";
import { isOfSort } from "./sorts.js";

/** A role that takes a handle. */
export interface Slot extends Argument {
  readonly predication: Predication;
}

/** An MRS with its sentence, and the way from handles to predications and words. */
export class Source {
  readonly mrs: ParsedMrs;
  readonly sentence: string | undefined;
  /** The predications under each label, both in input order. */
  readonly labelled: ReadonlyMap<string, readonly Predication[]>;
  /** The scopal arguments of the predications under each label that has any. */
  readonly children = new Map<string, string[]>();
  readonly #arguments = new Set<string>();
  #slots: Map<string, Slot[]> | undefined;
  /** Variables that only their use as a label or in a constraint shows to be handles. */
  readonly #otherHandles = new Set<string>();
  #findSpan: ((span: Span) => Span | undefined) | undefined;

  constructor(mrs: ParsedMrs, sentence: string | undefined) {
    this.mrs = mrs;
    this.sentence = mrs.surface ?? sentence;
    this.labelled = groupBy(mrs.predications, ({ label }) => label);
    const note = (handle: string): unknown =>
      isOfSort(handle, "h") || this.#otherHandles.add(handle);
    for (const { label } of mrs.predications) note(label);
    for (const { high, relation, low } of mrs.handleConstraints)
      note(relation === "leq" ? low : high);
    for (const predication of mrs.predications) {
      for (const { value } of this.scopalArguments(predication)) {
        addTo(this.children, predication.label, value);
        this.#arguments.add(value);
      }
    }
  }

  /** The arguments that are children in the graph, from left to right. */
  scopalArguments(predication: Predication): Argument[] {
    if (isQuantifier(predication)) return quantifierArguments(predication);
    const handles = predication.arguments.filter(
      (argument) => !argument.constant && this.#isHandle(argument.value) && bearsOnScope(argument),
    );
    return handles.length > 1 ? handles.sort(byRole) : handles;
  }

  #isHandle(variable: string): boolean {
    return (
      isOfSort(variable, "h") || (this.#otherHandles.size > 0 && this.#otherHandles.has(variable))
    );
  }

  /** The roles that each scopal argument fills. */
  get slots(): ReadonlyMap<string, readonly Slot[]> {
    return (this.#slots ??= groupBy(
      this.mrs.predications.flatMap((predication) =>
        this.scopalArguments(predication).map((argument) => ({ ...argument, predication })),
      ),
      ({ value }) => value,
    ));
  }

  /** Whether a handle is a label or a scopal argument. */
  isAttached(handle: string): boolean {
    return this.labelled.has(handle) || this.#arguments.has(handle);
  }

  /** The distinct spans of the predications under a label. */
  spans(handle: string): Span[] {
    const spans = (this.labelled.get(handle) ?? []).flatMap((each) => this.span(each) ?? []);
    return [...new Map(spans.map((span) => [`${span.from}:${span.to}`, span])).values()];
  }

  /** Where a predication stands in the sentence. */
  span(predication: Predication): Span | undefined {
    const span = writtenSpan(predication);
    if (!span || this.sentence === undefined) return span;
    this.#findSpan ??= spanFinder(
      this.sentence,
      this.mrs.predications.flatMap((each) => {
        const written = writtenSpan(each);
        return written ? { ...written, predicate: each.predicate } : [];
      }),
    );
    return this.#findSpan(span);
  }

  words(predication: Predication): string | undefined {
    const span = this.span(predication);
    return (span && this.sentence?.slice(span.from, span.to)) ?? predication.surface;
  }
}

/** Grammars write `<-1:-1>` for nowhere. */
export function writtenSpan({ link }: Predication): Span | undefined {
  if (link?.kind !== "characters" || link.from < 0 || link.to <= link.from) return undefined;
  return { from: link.from, to: link.to };
}
