import type { Part, Result } from "./protocol.js";
import type { BatchWorkers } from "./workers.js";

/** A group is sent once it holds this much text, or when the input pauses. */
const groupLength = 128 * 1024;
const pauseMilliseconds = 10;
/** With so many bytes of results waiting for earlier ones, workers that are ahead must wait too. */
const mostHeld = 32 * 2 ** 20;

/** A group that is under way. */
interface Sent {
  /** Results that wait for the groups before. */
  readonly held: Result[];
  /** Settles once it and all before it are delivered. */
  readonly delivery: Promise<void>;
}

/** Sends the input to the workers in groups, and hands on each result once those before it are done. */
export class Pipeline {
  readonly #workers: BatchWorkers;
  readonly #deliver: (result: Result) => void;
  readonly #groupSize: number;
  readonly #depth: number;
  #group: Part[] = [];
  #held = 0;
  #length = 0;
  #timer: NodeJS.Timeout | undefined;
  readonly #sent: Sent[] = [];
  /** Rejects as soon as a delivery fails, even while the input is waited for. */
  readonly failure: Promise<never>;
  #fail: (error: unknown) => void = () => undefined;

  /** At most `depth` groups of `groupSize` parts are under way, which bounds the memory. */
  constructor(
    workers: BatchWorkers,
    groupSize: number,
    depth: number,
    deliver: (result: Result) => void,
  ) {
    this.#workers = workers;
    this.#groupSize = groupSize;
    this.#depth = depth;
    this.#deliver = deliver;
    this.failure = new Promise((_, reject) => (this.#fail = reject));
  }

  /** Returns a promise if the caller must wait before it adds more. */
  add(part: Part): Promise<void> | undefined {
    this.#group.push(part);
    this.#length += "path" in part ? part.bytes : part.item.text.length;
    if (this.#length >= groupLength || this.#group.length >= this.#groupSize) this.#send();
    else this.#timer ??= setTimeout(() => this.#send(), pauseMilliseconds);
    return this.#sent.length >= this.#depth ? this.#sent[0].delivery : undefined;
  }

  async end(): Promise<void> {
    if (this.#group.length > 0) this.#send();
    await this.#sent.at(-1)?.delivery;
  }

  #send(): void {
    const parts = this.#group;
    clearTimeout(this.#timer);
    [this.#group, this.#length, this.#timer] = [[], 0, undefined];
    const held: Result[] = [];
    const running = this.#workers.run(parts, {
      deliver: (result) => {
        held.push(result);
        this.#held += result.lines.length;
        this.#release();
      },
      hasRoom: () => this.#held < mostHeld || this.#sent[0].held === held,
    });
    const delivery = Promise.all([running, this.#sent.at(-1)?.delivery]).then(() => {
      this.#sent.shift();
      this.#release();
    });
    delivery.catch(this.#fail);
    this.#sent.push({ held, delivery });
  }

  /** Delivers what the oldest group holds. */
  #release(): void {
    try {
      for (const result of this.#sent.at(0)?.held.splice(0) ?? []) {
        this.#held -= result.lines.length;
        this.#deliver(result);
      }
    } catch (error) {
      this.#fail(error);
    }
  }
}
