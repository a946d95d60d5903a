import type { FragmentGraph } from "../subgraphs/fragment-graph.js";
import { spellFragment, type Template } from "./template.js";
import type { Walk } from "./walk.js";

const chunkBytes = 64 * 1024;

/**
 * Writes readings that are trees as UTF-8. All spell out to the same length, and so does each
 * subtree that a step of the walk replaces, so a line is a patched copy of the line before.
 */
export class Speller {
  /** All pieces of text, end to end; piece i runs from `starts[i]` to `starts[i + 1]`. */
  readonly #text: Uint8Array;
  readonly #starts: Int32Array;
  /** For each vertex the piece that opens it, and for each hole the piece that follows it. */
  readonly #opening: Int32Array;
  readonly #following: Int32Array;
  /** Whether a piece is the last of its fragment. */
  readonly #closes: Uint8Array;
  /** Where in a line each position starts. */
  readonly #offsets: Int32Array;
  /** The positions whose fragments are open. */
  readonly #path: Int32Array;
  readonly #separator: Uint8Array;

  constructor({ graph, fragments }: FragmentGraph, template: Template, separator: string) {
    const encoder = new TextEncoder();
    const pieces: Uint8Array[] = [];
    this.#opening = new Int32Array(fragments.length);
    this.#following = new Int32Array(graph.size);
    this.#closes = new Uint8Array(2 * fragments.length);
    fragments.forEach(({ root, holes }, vertex) => {
      this.#opening[vertex] = pieces.length;
      holes.forEach((hole, i) => (this.#following[hole] = pieces.length + i + 1));
      for (const text of spellFragment(graph, template, root)) pieces.push(encoder.encode(text));
      this.#closes[pieces.length - 1] = 1;
    });
    this.#starts = new Int32Array(pieces.length + 1);
    pieces.forEach((piece, i) => (this.#starts[i + 1] = this.#starts[i] + piece.length));
    this.#text = new Uint8Array(this.#starts[pieces.length]);
    pieces.forEach((piece, i) => this.#text.set(piece, this.#starts[i]));
    this.#offsets = new Int32Array(fragments.length);
    this.#path = new Int32Array(fragments.length);
    this.#separator = encoder.encode(separator);
  }

  /** Spells the reading that the walk has just sought, and those after it, up to `limit` in all. */
  *spell(walk: Walk, limit: number): Generator<Uint8Array, void, undefined> {
    const gap = this.#separator.length;
    const width = gap + this.#text.length;
    const lines = Math.min(limit, Math.max(1, Math.floor(chunkBytes / width)));
    const chunk = new Uint8Array(lines * width);
    chunk.set(this.#separator);
    this.#offsets[0] = gap;
    this.#patch(walk, chunk, 0);

    let filled = this.#fill(walk, chunk, width, 1, lines);
    yield chunk.subarray(gap, filled * width);
    for (let left = limit - filled; filled === lines && left > 0; left -= filled) {
      filled = this.#fill(walk, chunk, width, 0, Math.min(lines, left));
      if (filled > 0) yield chunk.subarray(0, filled * width);
    }
  }

  /** Writes the lines from `line` up to `end`, and returns how far it got. */
  #fill(walk: Walk, chunk: Uint8Array, width: number, line: number, end: number): number {
    for (; line < end && walk.advance(); line++) {
      const at = line * width;
      const previous = (line === 0 ? chunk.length : at) - width;
      chunk.copyWithin(at, previous, previous + width);
      this.#patch(walk, chunk, at);
    }
    return line;
  }

  #patch({ changes, changeCount, tops, sources }: Walk, chunk: Uint8Array, line: number): void {
    const path = this.#path;
    for (let i = 0; i < changeCount; i += 2) {
      let at = line + this.#offsets[changes[i]];
      let depth = 0;
      for (let position = changes[i]; position < changes[i + 1]; position++) {
        this.#offsets[position] = at - line;
        path[depth++] = position;
        let piece = this.#opening[tops[position]];
        at = this.#write(piece, chunk, at);
        while (this.#closes[piece] === 1 && --depth > 0) {
          piece = this.#following[sources[path[depth]]];
          at = this.#write(piece, chunk, at);
        }
      }
    }
  }

  #write(piece: number, chunk: Uint8Array, at: number): number {
    const text = this.#text;
    for (let from = this.#starts[piece], end = this.#starts[piece + 1]; from < end;)
      chunk[at++] = text[from++];
    return at;
  }
}
