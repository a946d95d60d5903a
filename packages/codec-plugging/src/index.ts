import {
  defineOutputCodec,
  type DominanceEdge,
  type DominanceGraph,
  type OutputCodec,
} from "@utool/core";
import { credit, ozAtom } from "@utool/syntax";

function pluggingWriter(
  start: string,
  plug: (upper: string, lower: string) => string,
  end: string,
): Pick<OutputCodec<Record<never, never>>, "encode" | "encodeReading"> {
  const write = (graph: DominanceGraph, edges: readonly DominanceEdge[]): string => {
    const plugs = edges.map(({ source, target }) => plug(graph.name(source), graph.name(target)));
    return start + plugs.join(" ") + end;
  };
  return {
    encode: (graph) => write(graph, graph.dominanceEdges),
    encodeReading: (reading) => write(reading.graph, reading.edges()),
  };
}

/** The LKB knows the handle h12 as 12. Bars keep the Lisp reader from taking a name for code. */
function handleNumber(name: string): string {
  const rest = name.replace(/^./su, "");
  return /^[\w-]*$/.test(rest) ? rest : `|${rest.replace(/[|\\]/g, "\\$&")}|`;
}

function lkbPlug(upper: string, lower: string): string {
  const hi = handleNumber(upper);
  const lo = handleNumber(lower);
  return `(${hi} ${hi} ${lo}) (${lo} ${hi} ${lo})`;
}

/** Writes the dominance edges of a reading, or of any graph, as an Oz list of `plug(hole root)`. */
export const pluggingOz = defineOutputCodec({
  name: "plugging-oz",
  extensions: [".plug.oz"],
  description: "Readings as Oz lists of plugged holes",
  header: `%%  ${credit}\n`,
  list: { start: "[", end: "]" },
  ...pluggingWriter("[", (upper, lower) => `plug(${ozAtom(upper)} ${ozAtom(lower)})`, "]\n"),
});

/** Writes the dominance edges of a reading, or of any graph, as the LKB's scope resolver does. */
export const pluggingLkb = defineOutputCodec({
  name: "plugging-lkb",
  extensions: [".lkbplug.lisp"],
  description: "Readings as the Lisp lists of bindings that the LKB reads",
  list: { start: "(", end: ")" },
  ...pluggingWriter("( ", lkbPlug, ")\n"),
});
