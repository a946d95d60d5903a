import { shownNodes } from "@utool/codec-formula/internal";
import { domgraphSvg } from "@utool/codec-svg";
import { ErrorCode, UtoolError, type DominanceGraph } from "@utool/core";
import type { Captions, GraphRequest, ReadingsRequest } from "../messages.js";
import { Folding } from "./fold.js";
import { isSmall } from "./graph.js";
import { shownGraph } from "./items.js";
import { ifTree, readingAt } from "./readings.js";
import { inWords, readingInWords } from "./words.js";

export const longestSvg = 3_000_000;

/** The SVG that `draw` makes of a graph or its reading. Error 130 if it would freeze the page. */
function drawForPage(graph: DominanceGraph, draw: () => string): string {
  const svg = isSmall(graph) ? draw() : undefined;
  if (svg !== undefined && svg.length <= longestSvg) return svg;
  const message = "this is too large to draw on the page; export it instead";
  throw new UtoolError(ErrorCode.drawingFailed, message);
}

/** The drawing of a folded graph, with the numbers that its nodes have in the whole one. */
function drawFolded(folded: DominanceGraph, whole: DominanceGraph, names: boolean): string {
  const renumbered = (node: string): string => String(whole.node(folded.name(Number(node))));
  const svg = domgraphSvg.encode(folded, { names });
  return svg.replace(/(?<= data-(?:node|source|target)=")\d+/g, renumbered);
}

export async function drawGraph(request: GraphRequest, captions: Captions): Promise<string> {
  const { names, words, foldedBut } = captions;
  const { graph } = await shownGraph(request);
  return drawForPage(graph, () =>
    foldedBut && graph.origin?.account
      ? drawFolded(new Folding(graph, foldedBut).graph(), graph, names)
      : domgraphSvg.encode(words ? inWords(graph) : graph, { names }),
  );
}

export async function drawReading(
  request: ReadingsRequest,
  index: bigint,
  { names, words, foldedBut }: Captions,
): Promise<string> {
  const reading = await readingAt(request, index);
  const { graph } = reading;
  const fold = (kept: readonly string[]): DominanceGraph => {
    const whole = reading.toGraph();
    const scopal = shownNodes(whole).map((node) => graph.name(node));
    return new Folding(graph, [...kept, ...scopal]).tree(whole);
  };
  return drawForPage(graph, () => {
    const folded = foldedBut && graph.origin?.account && ifTree(() => fold(foldedBut));
    if (folded) return drawFolded(folded, graph, names);
    return domgraphSvg.encodeReading(words ? readingInWords(reading) : reading, { names });
  });
}
