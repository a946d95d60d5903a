import type { Span } from "@utool/core";
import type { JSX } from "preact";
import { atFault, nodes, pointed, pointsAt } from "../state/highlights.js";
import { graph } from "../state/results.js";

const covers = (spans: readonly Span[], offset: number): boolean =>
  spans.some(({ from, to }) => from <= offset && offset < to);

/** The sentence, cut wherever the words of a node begin or end. Pointing works both ways. */
export function Sentence(): JSX.Element {
  const sentence = graph.value.result?.sentence ?? "";
  const all = nodes.value;
  const spansOf = (some: readonly number[]): Span[] =>
    some.flatMap((node) => all.at(node)?.spans ?? []);
  const [lit, faulty] = [spansOf(pointed.value), spansOf(atFault.value)];
  const ends = all.flatMap(({ spans }) => spans.flatMap(({ from, to }) => [from, to]));
  const starts = [...new Set([0, ...ends])]
    .filter((at) => at < sentence.length)
    .sort((a, b) => a - b);
  return (
    <p class="sentence">
      {starts.map((start, at) => (
        <span
          key={start}
          class={covers(lit, start) ? "pointed" : covers(faulty, start) ? "at-fault" : undefined}
          {...pointsAt(() => all.flatMap(({ spans }, node) => (covers(spans, start) ? node : [])))}
        >
          {sentence.slice(start, starts[at + 1])}
        </span>
      ))}
    </p>
  );
}
