import { randomUUID } from "node:crypto";
import type { DisplayInput } from "./input.js";

const maxInputs = 100;
const maxBytes = 64 * 1024 * 1024;

/** The most recent inputs as JSON. The latest is kept whatever its size. */
export class Inputs {
  readonly #bodies = new Map<string, Buffer>();
  #bytes = 0;
  /** The id of the latest, or the empty string. */
  latest = "";

  /** Returns an id that no earlier run has used, so that an old address shows nothing wrong. */
  add(input: DisplayInput): string {
    const body = Buffer.from(JSON.stringify(input));
    this.#bytes += body.length;
    for (const [id, old] of this.#bodies) {
      if (this.#bodies.size < maxInputs && this.#bytes <= maxBytes) break;
      this.#bodies.delete(id);
      this.#bytes -= old.length;
    }
    this.latest = randomUUID();
    this.#bodies.set(this.latest, body);
    return this.latest;
  }

  get(id: string): Buffer | undefined {
    return this.#bodies.get(id);
  }
}
