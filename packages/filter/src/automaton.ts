import type { DominanceGraph, SplitView, TreeAutomaton } from "@utool/core";
import { arrayOf, cached, mapped, type Request } from "@utool/core/internal";
import { distinguishCases, type Case } from "./cases.js";
import { Labels } from "./labels.js";
import { Orphans } from "./orphans.js";
import { Matcher, type Match, type Rest } from "./matcher.js";
import { pinnedExistentials } from "./pinned.js";
import { staysPut, type Rewrite, type RuleSource } from "./rewrite.js";
import { annotationKey, type RuleSet } from "./rules.js";

/** All that a subtree needs to know of what lies above it. */
interface Context {
  readonly annotation: string;
  /** Matches that began above and must come to nothing here. */
  readonly barred: readonly Rest[];
  /** Those that must go through, because another branch of their pattern is made to fail. */
  readonly required: readonly Rest[];
  /** The roots that a cross edge holds in place here. */
  readonly plugged: readonly number[];
  /** The root that must be the top here, or -1. */
  readonly top: number;
  /** The numbers of the contexts that differ from this one only in `top`. */
  readonly withTop: (number | undefined)[];
  /** What each fragment does as the top here, once that has been worked out. */
  readonly transitions: (Transition | undefined)[];
}

/** The matches that go on below a fragment. Which are live depends on what lies in which part. */
interface Pending {
  readonly barred: readonly Match[];
  readonly required: readonly (readonly Match[])[];
  /** The barred and required matches that have exclusions, and so may fail in some splits. */
  readonly conditional: readonly Match[];
  /** The ways to go on, keyed by the numbers of the conditional matches that fail. */
  outcomes: Map<string, number[][]> | undefined;
}

/** What one fragment does in one context. */
interface Transition {
  readonly holes: readonly number[];
  readonly holeAnnotations: readonly string[];
  /** Matches that end in this fragment. */
  readonly complete: readonly Match[];
  /** Whether one of them holds whatever lies in which part. */
  readonly isRejected?: boolean;
  readonly pending: Pending;
}

function pendingOf(barred: readonly Match[], required: readonly (readonly Match[])[]): Pending {
  const conditional = barred.concat(...required).filter(({ exclusions }) => exclusions.length > 0);
  return { barred, required, conditional, outcomes: undefined };
}

const isComplete = ({ rests }: Match): boolean => rests.length === 0;

function idsOf(rests: readonly Rest[]): string {
  if (rests.length < 2) return `${rests[0]?.id ?? ""}`;
  const ids = mapped(rests, ({ id }) => id);
  return ids.sort().join();
}

const rejected: readonly never[] = [];

function holds({ exclusions }: Match, split: SplitView): boolean {
  for (let i = 0; i < exclusions.length; i++) {
    const { part, node, unless } = exclusions[i];
    if (split.contains(part, node) && (unless === undefined || !split.contains(part, unless)))
      return false;
  }
  return true;
}

/** Whether one part hangs from each hole, and none from elsewhere. */
function isSimple(split: SplitView, holes: readonly number[]): boolean {
  if (split.partCount !== holes.length) return false;
  for (let part = 0; part < holes.length; part++)
    if (split.source(part) !== holes[part]) return false;
  return true;
}

/** Accepts the readings of a request that no rule rewrites into another of its readings. */
export class NormalForms implements TreeAutomaton {
  readonly start: number;
  readonly rules: RuleSet;
  readonly labels: Labels;
  /** The rules that have begun to match so far. */
  readonly tried = new Set<RuleSource>();
  readonly #graph: DominanceGraph;
  readonly #neutral: string;
  readonly #matcher: Matcher;
  readonly #orphans: Orphans;
  readonly #tops: number[] = [];
  /** Filled in from the root down whenever a fragment is opened. */
  readonly #annotationOf: string[];
  readonly #contexts: Context[] = [];
  readonly #contextIds = new Map<string, number>();
  /** By annotation and fragment. */
  readonly #openings = new Map<string, (Transition | undefined)[]>();
  readonly #rewrites = new Map<string, readonly Rewrite[]>();

  constructor(request: Request, rules: RuleSet) {
    const { graph, kind, outscopes, preferences, classes } = request;
    const qeq = kind === "configurations" ? graph.qeq : undefined;
    this.#graph = graph;
    this.rules = rules;
    this.#neutral = rules.annotations?.neutral ?? "";
    this.labels = new Labels(graph);
    const edges = graph.dominanceEdges.concat(outscopes, preferences, classes?.ceilings ?? []);
    const pinned = pinnedExistentials(request);
    this.#matcher = new Matcher(graph.withDominanceEdges(edges), this.labels, qeq, pinned);
    this.#annotationOf = new Array<string>(graph.size).fill("");
    this.start = this.#context(rules.annotations?.start ?? "", [], [], -1);
    // No rule asks for the empty annotation, so under it only the rules for any annotation match.
    this.#orphans = new Orphans(
      graph,
      this.#matcher,
      classes ? undefined : (each) => this.#opening(each, "").pending.barred,
    );
  }

  /** False if the graph lacks the labels for every rule. */
  mayApply(): boolean {
    return this.#graph.fragments.some(({ nodes }) =>
      nodes.some((node) => !this.#graph.isHole(node) && this.#rewritesAt(node).length > 0),
    );
  }

  allowsTop(state: number, root: number): boolean {
    const context = this.#contexts[state];
    if (context.top >= 0) return context.top === root;
    return !this.#transitionAt(context, root).isRejected;
  }

  step(state: number, split: SplitView): readonly (readonly number[])[] {
    const context = this.#contexts[state];
    const transition = this.#transitionAt(context, split.root);
    if (!isSimple(split, transition.holes)) return this.#passOver(context, transition, split);

    const { complete } = transition;
    const { conditional } = transition.pending;
    for (let i = 0; i < complete.length; i++) if (holds(complete[i], split)) return rejected;
    const tops = this.#tops;
    if (!this.#orphans.findTops(split, tops)) return rejected;
    let key = "";
    for (let i = 0; i < conditional.length; i++) if (!holds(conditional[i], split)) key += `${i} `;
    const outcomes = (transition.pending.outcomes ??= new Map<string, number[][]>());
    let ways = outcomes.get(key);
    if (!ways) outcomes.set(key, (ways = this.#ways(transition, split)));
    if (tops.every((top, part) => top < 0 || part >= split.partCount)) return ways;
    return ways.map((way) => way.map((context, part) => this.#withTop(context, tops[part])));
  }

  #withTop(state: number, top: number): number {
    if (top < 0) return state;
    const context = this.#contexts[state];
    return (context.withTop[top] ??= this.#contexts.push({ ...context, top }) - 1);
  }

  #ways({ holes, holeAnnotations, pending }: Transition, split: SplitView): number[][] {
    const { barred, required } = pending;
    const live = (matches: readonly Match[]): Match[] =>
      matches.filter((match) => holds(match, split));
    const rests = (known: Case, part: number, succeeds: boolean): Rest[] => {
      const found: Rest[] = [];
      known.forEach((value, rest) => rest.part === part && value === succeeds && found.push(rest));
      return found;
    };
    return distinguishCases(live(barred), required.map(live)).map((known) =>
      holes.map((hole, part) =>
        this.#context(
          holeAnnotations[part],
          rests(known, part, false),
          rests(known, part, true),
          hole,
        ),
      ),
    );
  }

  /** A fragment that does not have exactly one plug for each hole takes part in no match. */
  #passOver(context: Context, transition: Transition, split: SplitView): number[][] {
    if (context.required.length > 0) return [];
    const way = arrayOf(split.partCount, (part) => {
      const source = split.source(part);
      const annotation = transition.holeAnnotations[transition.holes.indexOf(source)];
      return this.#context(annotation ?? this.#neutral, [], [], source);
    });
    return [way];
  }

  /** The number of the context for what hangs from the node `source`, which is -1 at the top. */
  #context(annotation: string, barred: Rest[], required: Rest[], source: number): number {
    const plugged = this.#matcher.crossSources(source);
    const key = `${annotation} ${idsOf(barred)} ${idsOf(required)} ${plugged.join()}`;
    const known = this.#contextIds.get(key);
    if (known !== undefined) return known;
    const transitions = new Array<Transition | undefined>(this.#graph.fragments.length);
    this.#contextIds.set(key, this.#contexts.length);
    const context = { annotation, barred, required, plugged, top: -1, withTop: [], transitions };
    return this.#contexts.push(context) - 1;
  }

  #transitionAt(context: Context, root: number): Transition {
    const fragment = this.#graph.fragmentOf(root);
    return (context.transitions[fragment] ??= this.#transition(context, fragment));
  }

  /** Matches from above mostly end in the fragment, so `pending` is usually that of its opening. */
  #transition(context: Context, fragment: number): Transition {
    const { root } = this.#graph.fragments[fragment];
    const opening = context.plugged.includes(root)
      ? this.#open(fragment, context.annotation, true)
      : this.#opening(fragment, context.annotation);
    let { complete, pending } = opening;
    let { barred } = pending;
    for (const rest of context.barred) {
      for (const match of this.#matcher.resume(rest, root)) {
        if (isComplete(match)) complete = [...complete, match];
        else barred = [...barred, match];
      }
    }
    if (barred !== pending.barred || context.required.length > 0) {
      const required = context.required.map((rest) => this.#matcher.resume(rest, root));
      pending = pendingOf(barred, required);
    }
    const { holes, holeAnnotations } = opening;
    const isRejected = complete.some((match) => this.#orphans.isSure(match, holes));
    return { holes, holeAnnotations, complete, isRejected, pending };
  }

  #opening(fragment: number, annotation: string): Transition {
    let openings = this.#openings.get(annotation);
    if (!openings) this.#openings.set(annotation, (openings = []));
    return (openings[fragment] ??= this.#open(fragment, annotation, false));
  }

  /** What starts in a fragment whose root has that annotation. */
  #open(fragment: number, rootAnnotation: string, isPlugged: boolean): Transition {
    const graph = this.#graph;
    const { annotations } = this.rules;
    const { root, nodes, holes } = graph.fragments[fragment];
    const annotationOf = this.#annotationOf;
    const complete: Match[] = [];
    const barred: Match[] = [];
    annotationOf[root] = rootAnnotation;
    for (const node of nodes) {
      const children = graph.children(node);
      if (children.length === 0) continue;
      const annotation = annotationOf[node];
      const label = this.labels.of(node, annotations?.matching ?? "exact") ?? "";
      const passed = annotations?.children.get(annotationKey(annotation, label, children.length));
      children.forEach((child, i) => (annotationOf[child] = passed?.[i] ?? this.#neutral));
      for (const rewrite of this.#rewritesAt(node)) {
        if ((rewrite.annotation ?? annotation) !== annotation) continue;
        if (isPlugged && !staysPut(rewrite.elements[0])) continue;
        for (const match of this.#matcher.start(rewrite, node)) {
          this.tried.add(rewrite.source);
          (isComplete(match) ? complete : barred).push(match);
        }
      }
    }
    const holeAnnotations = holes.map((hole) => annotationOf[hole]);
    return { holes, holeAnnotations, complete, pending: pendingOf(barred, []) };
  }

  #rewritesAt(node: number): readonly Rewrite[] {
    return cached(this.#rewrites, this.#graph.label(node) ?? "", () =>
      this.#matcher.variants(this.rules.startingAt(node, this.labels)),
    );
  }
}
