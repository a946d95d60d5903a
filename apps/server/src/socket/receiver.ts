import type { Socket } from "node:net";
import { setImmediate } from "node:timers/promises";
import { ErrorCode, UtoolError } from "@utool/core";
import { xmlTagReader, type XmlTag } from "@utool/xml";
import { exceeded, mebibyte, type Limits } from "../limits.js";
import { waitFor } from "../wait.js";

const elementNames = ["utool", "usr", "filter", "eliminate"] as const;

/** The attributes of each element of a request. Of two with one name, the later counts. */
export type Elements = Partial<Record<(typeof elementNames)[number], XmlTag["attributes"]>>;

/** Reads one request from a socket, parsing it as its bytes arrive. */
export class Receiver {
  /** Whether the bytes so far are not UTF-8. */
  isLatin1 = false;
  readonly #socket: Socket;
  readonly #limits: Limits;

  constructor(socket: Socket, limits: Limits) {
    this.#socket = socket;
    this.#limits = limits;
  }

  /** Error 192 for malformed XML, and 154 for a request that is too long or falls silent. */
  async receive(signal: AbortSignal): Promise<Elements> {
    const elements: Elements = {};
    const note = ({ name, attributes, depth }: XmlTag): void => {
      if (depth === 0 && name !== "utool")
        throw new UtoolError(ErrorCode.input, "a request is a utool element");
      const known = elementNames.find((element) => element === name);
      if (known && depth === (known === "utool" ? 0 : 1)) elements[known] = attributes;
    };
    const utf8 = new TextDecoder("utf-8", { fatal: true });
    const chunks: Buffer[] = [];
    let read = xmlTagReader(note);
    let size = 0;
    for (let at = 0; ; at++) {
      const chunk = chunks.at(at) ?? (await this.#next(signal));
      if (chunk && at === chunks.length) {
        chunks.push(chunk);
        size += chunk.length;
        if (size > this.#limits.maxRequestSize * mebibyte)
          throw exceeded(this.#limits, "maxRequestSize");
      }
      let text: string | undefined;
      try {
        text = this.isLatin1
          ? chunk?.toString("latin1")
          : chunk && utf8.decode(chunk, { stream: true });
      } catch {
        // What has passed for UTF-8 so far must be read again.
        this.isLatin1 = true;
        read = xmlTagReader(note);
        at = -1;
        continue;
      }
      if (read(text)) return elements;
      // A long request must not keep the main thread from others.
      await setImmediate();
    }
  }

  /** The bytes that have arrived, once there are any. Undefined at the end. */
  async #next(signal: AbortSignal): Promise<Buffer | undefined> {
    const socket = this.#socket;
    for (;;) {
      signal.throwIfAborted();
      const chunk = socket.read() as Buffer | null;
      if (chunk || socket.readableEnded) return chunk ?? undefined;
      await waitFor(socket, ["readable", "end"], this.#limits, signal);
    }
  }
}
