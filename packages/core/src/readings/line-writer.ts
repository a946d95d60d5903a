import type { FragmentTexts } from "./fragment-texts.js";
import { RowTexts } from "./row-texts.js";
import { rowsAfterField } from "./tables.js";
import type { Walk } from "./walk.js";

const chunkBytes = 64 * 1024;

/**
 * Writes readings that are trees as UTF-8. All spell out to the same length, and so does each
 * subtree that a step of the walk replaces, so a line is a patched copy of the line before.
 */
export class LineWriter {
  readonly #walk: Walk;
  readonly #pieces: FragmentTexts;
  readonly #gap: number;
  readonly #width: number;
  readonly #chunk: Uint8Array;
  readonly #view: DataView;
  /** Where in a line each position starts. */
  readonly #offsets: Int32Array;
  /** The positions whose fragments are open. */
  readonly #path: Int32Array;
  readonly #limit: number;
  #rowTexts: RowTexts;

  /** For the reading that the walk stands on, and those after it, up to `limit` in all. */
  constructor(walk: Walk, pieces: FragmentTexts, separator: string, limit: number) {
    const gap = new TextEncoder().encode(separator);
    this.#walk = walk;
    this.#pieces = pieces;
    this.#limit = limit;
    this.#gap = gap.length;
    this.#width = gap.length + pieces.length;
    this.#chunk = new Uint8Array(this.#width * this.#linesInChunk());
    this.#chunk.set(gap);
    this.#view = new DataView(this.#chunk.buffer);
    this.#offsets = new Int32Array(walk.choices.length).fill(gap.length);
    this.#path = new Int32Array(walk.choices.length);
    this.#rowTexts = new RowTexts(walk.tables);
  }

  *spell(): Generator<Uint8Array, void, undefined> {
    const lines = this.#linesInChunk();
    this.#spellRun(0, this.#offsets.length, 0);
    let filled = this.#fill(1, lines);
    yield this.#chunk.subarray(this.#gap, filled * this.#width);
    for (let left = this.#limit - filled; filled === lines && left > 0; left -= filled) {
      filled = this.#fill(0, Math.min(lines, left));
      if (filled > 0) yield this.#chunk.subarray(0, filled * this.#width);
    }
  }

  #linesInChunk(): number {
    return Math.min(this.#limit, Math.floor(chunkBytes / (this.#width || 1)) || 1);
  }

  /** Writes the lines from `line` up to `end`, and returns how far it got. */
  #fill(line: number, end: number): number {
    while (line < end && this.#walk.advance()) {
      this.#repeatPrevious(line, 1);
      this.#patch(line++ * this.#width);
      line += this.#writeRows(line, end - line);
    }
    return line;
  }

  /** Makes some lines copies of the one before them, by doubling. */
  #repeatPrevious(line: number, count: number): void {
    const chunk = this.#chunk;
    const width = this.#width;
    const at = line * width;
    const previous = (line === 0 ? chunk.length : at) - width;
    chunk.copyWithin(at, previous, previous + width);
    for (let done = 1; done < count; done *= 2)
      chunk.copyWithin(at + done * width, at, at + Math.min(done, count - done) * width);
  }

  /** Writes up to `most` lines that differ in one row whose texts are known, and returns how many. */
  #writeRows(line: number, most: number): number {
    const walk = this.#walk;
    const position = walk.turningRow;
    if (position < 0) return 0;
    const row = ~walk.choices[position];
    const length = walk.rowLengthAt(position);
    const limit = Math.min(most, walk.tables.rows.data[row + rowsAfterField]);
    let count = 0;
    while (count < limit && this.#rowTexts.has(row + (count + 1) * length)) count++;
    if (count === 0) return 0;
    this.#repeatPrevious(line, count);
    const at = line * this.#width + this.#offsets[position];
    for (let i = 0; i < count; i++)
      this.#rowTexts.write(row + (i + 1) * length, this.#view, at + i * this.#width);
    walk.skipRows(count);
    return count;
  }

  #patch(line: number): void {
    const { changes, changeCount, choices, tables } = this.#walk;
    if (this.#rowTexts.tables !== tables) this.#rowTexts = new RowTexts(tables);
    for (let i = 0; i < changeCount; i += 2) {
      const start = changes[i];
      const at = line + this.#offsets[start];
      const row = ~choices[start];
      if (row >= 0 && this.#rowTexts.has(row)) {
        this.#rowTexts.write(row, this.#view, at);
        continue;
      }
      const end = this.#spellRun(start, changes[i + 1], line);
      if (row >= 0) this.#rowTexts.keep(row, this.#view, at, end - at);
    }
  }

  /** Writes one subtree piece by piece, and returns where it ends. */
  #spellRun(start: number, end: number, line: number): number {
    const { plugs } = this.#walk;
    const pieces = this.#pieces;
    const path = this.#path;
    let at = line + this.#offsets[start];
    let depth = 0;
    for (let position = start; position < end; position++) {
      this.#offsets[position] = at - line;
      path[depth++] = position;
      let piece = pieces.opening[plugs[2 * position]];
      at = pieces.write(piece, this.#view, at);
      while (pieces.closes[piece] === 1 && --depth > 0) {
        piece = pieces.following[plugs[2 * path[depth] + 1]];
        at = pieces.write(piece, this.#view, at);
      }
    }
    return at;
  }
}
