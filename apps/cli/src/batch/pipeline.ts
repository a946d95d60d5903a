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

/** Takes a part of the input. It returns a promise if the caller must wait before it adds more. */
export type Add = (part: Part) => Promise<void> | undefined;

/**
 * Sends what `feed` adds to the workers in groups, and hands on each result once those before it are
 * done. At most `depth` groups of `groupSize` parts are under way, which bounds the memory.
 */
export function pipeline(
  workers: BatchWorkers,
  { groupSize, depth }: { readonly groupSize: number; readonly depth: number },
  feed: (add: Add) => Promise<void>,
  deliver: (result: Result) => void,
): Promise<void> {
  const sent: Sent[] = [];
  const group: Part[] = [];
  let length = 0;
  let heldBytes = 0;
  let timer: NodeJS.Timeout | undefined;
  let fail: (error: unknown) => void;
  // Rejects as soon as a delivery fails, even while the input is waited for.
  const failure = new Promise<never>((_, reject) => (fail = reject));

  /** Delivers what the oldest group holds. */
  function release(): void {
    try {
      for (const result of sent.at(0)?.held.splice(0) ?? []) {
        heldBytes -= result.lines.length;
        deliver(result);
      }
    } catch (error) {
      fail(error);
    }
  }

  function send(): void {
    clearTimeout(timer);
    [length, timer] = [0, undefined];
    const held: Result[] = [];
    const running = workers.run(group.splice(0), {
      deliver(result) {
        held.push(result);
        heldBytes += result.lines.length;
        release();
      },
      hasRoom: () => heldBytes < mostHeld || sent[0].held === held,
    });
    const delivery = Promise.all([running, sent.at(-1)?.delivery]).then(() => {
      sent.shift();
      release();
    });
    delivery.catch(fail);
    sent.push({ held, delivery });
  }

  const add: Add = (part) => {
    group.push(part);
    length += "path" in part ? part.bytes : part.item.text.length;
    if (length >= groupLength || group.length >= groupSize) send();
    else timer ??= setTimeout(send, pauseMilliseconds);
    return sent.length >= depth ? sent[0].delivery : undefined;
  };

  async function run(): Promise<void> {
    await feed(add);
    if (group.length > 0) send();
    await sent.at(-1)?.delivery;
  }
  return Promise.race([run(), failure]);
}
