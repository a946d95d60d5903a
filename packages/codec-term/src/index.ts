import {
  defineOutputCodec,
  spellTrees,
  type DominanceGraph,
  type OutputCodec,
  type Template,
} from "@utool/core";
import { ozAtom, prologAtom } from "@utool/syntax";

type TermWriter = Pick<OutputCodec<Record<never, never>>, "template" | "encode">;

function termWriter(atom: (text: string) => string, separator: string): TermWriter {
  const template =
    (graph: DominanceGraph): Template =>
    (node) => {
      const functor = atom(graph.label(node) ?? "");
      const children = graph.children(node);
      if (children.length === 0) return [functor];
      return [...children.map((_, index) => (index === 0 ? `${functor}(` : separator)), ")"];
    };
  const encode = (graph: DominanceGraph): string => {
    const terms = spellTrees(graph, template(graph));
    return terms.length === 1 ? terms[0] : `top${terms.length}(${terms.join(separator)})`;
  };
  return { template, encode };
}

/** Writes a simple, leaf-labelled solved form as a Prolog term; any other graph is error 225. */
export const termProlog = defineOutputCodec({
  name: "term-prolog",
  extensions: [".t.pl"],
  description: "Readings as Prolog terms",
  list: { start: "[", separator: ",\n", end: "]" },
  ...termWriter(prologAtom, ","),
});

/** Writes a simple, leaf-labelled solved form as an Oz term; any other graph is error 225. */
export const termOz = defineOutputCodec({
  name: "term-oz",
  extensions: [".t.oz"],
  description: "Readings as Oz terms",
  list: { start: "[", separator: " \n", end: "]" },
  ...termWriter(ozAtom, " "),
});
