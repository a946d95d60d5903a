import { UtoolError, type OptionValues } from "@utool/core";
import { limitError } from "@utool/core/internal";
import { chooseOutput, writeGraph, writeReadings, type ReadingSelection } from "@utool/operations";
import type { ReadingsRequest } from "../messages.js";
import { registry } from "./catalogue.js";
import { longestSvg } from "./drawing.js";
import { isSmall } from "./graph.js";
import { shownGraph } from "./items.js";
import { readingsOf } from "./readings.js";

/** What to write, and how. */
export interface ExportRequest {
  readonly codec: string;
  readonly options: OptionValues;
  /** Undefined for the graph itself. */
  readonly selection: ReadingSelection | undefined;
}

const previewLength = 20_000;
const largestFile = 2 ** 29;

async function pieces(
  request: ReadingsRequest,
  { codec, options, selection }: ExportRequest,
): Promise<Iterable<string | Uint8Array>> {
  const writes = selection ? "readings" : "graph";
  const output = chooseOutput(registry, { codec, options, writes });
  if (selection) return writeReadings(await readingsOf(request), output, selection);
  return [writeGraph((await shownGraph(request)).graph, output)];
}

/** The names of the codecs that can write the graph, or the selected readings. */
export async function usableCodecs(
  request: ReadingsRequest,
  selection: ReadingSelection | undefined,
): Promise<string[]> {
  const { graph, refusal } = await shownGraph(request);
  const usable: string[] = [];
  for (const { name: codec, formalism } of registry.outputCodecs) {
    if (refusal && formalism !== "mrs" && codec !== "domgraph-svg") continue;
    // Trying to draw a large graph would take as long as the export.
    const isSlow = !isSmall(graph) && /svg|tikz/.test(codec);
    try {
      if (!isSlow)
        (await pieces(request, { codec, options: {}, selection }))[Symbol.iterator]().next();
      usable.push(codec);
    } catch (error) {
      if (!(error instanceof UtoolError)) throw error;
    }
  }
  return usable;
}

/** The start of a file's text, or else the address of its picture. */
export interface ExportPreview {
  readonly text: string;
  readonly picture?: string;
}

/** A look at the file that {@link exportFile} would make. */
export async function previewExport(
  request: ReadingsRequest,
  what: ExportRequest,
): Promise<ExportPreview> {
  const isSvg = registry.output(what.codec).extensions.includes(".svg");
  const decoder = new TextDecoder();
  let text = "";
  for (const piece of await pieces(request, what)) {
    text += typeof piece === "string" ? piece : decoder.decode(piece, { stream: true });
    if (text.length > (isSvg ? longestSvg : previewLength))
      return { text: `${text.slice(0, previewLength)}…` };
  }
  return isSvg ? { text: "", picture: `data:image/svg+xml,${encodeURIComponent(text)}` } : { text };
}

/** Error 154 for a file that a browser could not hold. */
export async function exportFile(request: ReadingsRequest, what: ExportRequest): Promise<File> {
  const parts: BlobPart[] = [];
  let size = 0;
  for (const piece of await pieces(request, what)) {
    parts.push(typeof piece === "string" ? piece : piece.slice());
    if ((size += piece.length) <= largestFile) continue;
    const message =
      "the file would be larger than 512 MB; export fewer readings, or use utool solve";
    throw limitError(message);
  }
  const [extension = what.codec === "logic-latex" ? ".tex" : `.${what.codec}.txt`] =
    registry.output(what.codec).extensions;
  const stem = !what.selection ? "graph" : what.selection.limit === 1n ? "reading" : "readings";
  return new File(parts, stem + extension);
}
