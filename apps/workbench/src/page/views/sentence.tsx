import type { Span } from "@utool/core";
import type { JSX } from "preact";
import { atFault, nodes, pointed, pointsAt } from "../state/highlights.js";
import { graph, meaning } from "../state/results.js";

const covers = (spans: readonly Span[], offset: number): boolean =>
  spans.some(({ from, to }) => from <= offset && offset < to);

/**
 * The sentence, cut wherever the words of a node begin or end. Pointing works both ways. The
 * words of the chosen meaning are marked, and numbered from the widest scope on.
 */
export function Sentence(): JSX.Element | null {
  const sentence = graph.value.result?.sentence ?? "";
  if (sentence === "") return null;
  const all = nodes.value;
  const phrases = meaning.value.result?.phrases ?? [];
  const rankAt = (start: number): number | undefined =>
    phrases.length > 1
      ? phrases.findIndex(({ from }) => from === start) + 1 || undefined
      : undefined;
  const spansOf = (some: readonly number[]): Span[] =>
    some.flatMap((node) => all.at(node)?.spans ?? []);
  const [lit, faulty] = [spansOf(pointed.value), spansOf(atFault.value)];
  const stretches = [...phrases, ...all.flatMap(({ spans }) => spans)];
  const starts = [...new Set([0, ...stretches.flatMap(({ from, to }) => [from, to])])]
    .filter((at) => at < sentence.length)
    .sort((a, b) => a - b);
  return (
    <p class={sentence.length > 120 ? "sentence long" : "sentence"}>
      {starts.map((start, at) => (
        <span
          key={start}
          data-scopal={covers(phrases, start) || undefined}
          data-rank={rankAt(start)}
          class={covers(lit, start) ? "pointed" : covers(faulty, start) ? "at-fault" : undefined}
          {...pointsAt(() => all.flatMap(({ spans }, node) => (covers(spans, start) ? node : [])))}
        >
          {sentence.slice(start, starts[at + 1])}
        </span>
      ))}
    </p>
  );
}
