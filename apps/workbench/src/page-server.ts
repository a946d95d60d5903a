import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { ErrorCode, UtoolError } from "@utool/core";
import { limitError } from "@utool/core/internal";
import type { DisplayInput } from "./input.js";
import { Inputs } from "./inputs.js";
import type { Resource, Site } from "./site.js";

const host = "127.0.0.1";
/** Any port, since an SSH tunnel may change it. Other names are how DNS rebinding gets in. */
const loopbackHost = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d+)?$/i;
const headers = {
  "Cache-Control": "no-store",
  "X-Content-Type-Options": "nosniff",
  "Cross-Origin-Resource-Policy": "same-origin",
};

function send(response: ServerResponse, status: number, { type, body }: Resource): void {
  response.writeHead(status, { ...headers, "Content-Type": type }).end(body);
}

const plain = (body: string): Resource => ({ type: "text/plain", body: `${body}\n` });

type Parse = (sentence: string) => Promise<string>;

const longestSentence = 64 * 1024;

/** Answers a sentence with its parses, or with an error as JSON. */
async function sendParses(
  parse: Parse,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { origin, host: own, "content-length": length } = request.headers;
  if (origin !== `http://${own}`)
    return send(response, 403, plain("Only the page itself may ask."));
  try {
    if (!(Number(length) <= longestSentence)) throw limitError("the sentence is too long");
    send(response, 200, plain(await parse(await text(request))));
  } catch (error) {
    const { code, message } = error as UtoolError;
    send(response, 422, { type: "application/json", body: JSON.stringify({ code, message }) });
  }
}

/** Serves the site, the inputs under `/inputs/ID`, each new ID as an event under `/events`, and `/parse`. */
export class PageServer {
  readonly #site: Site;
  readonly #parse: Parse | undefined;
  readonly #inputs = new Inputs();
  readonly #watchers = new Set<ServerResponse>();
  readonly #server = createServer((request, response) => this.#answer(request, response));
  /** Whether a page has ever listened since this was last reset. */
  wasWatched = false;

  constructor(site: Site, parse?: Parse) {
    this.#parse = parse;
    this.#site = site;
  }

  get address(): string {
    return `http://${host}:${(this.#server.address() as AddressInfo).port}/`;
  }

  /** Whether a page is open. */
  get isWatched(): boolean {
    return this.#watchers.size > 0;
  }

  async listen(port: number): Promise<this> {
    try {
      await once(this.#server.listen(port, host), "listening");
      return this;
    } catch (cause) {
      const { code, message } = cause as NodeJS.ErrnoException;
      const reason = code === "EADDRINUSE" ? "it is in use" : message;
      throw new UtoolError(ErrorCode.networkIo, `cannot listen on port ${port}: ${reason}`, {
        cause,
      });
    }
  }

  /** Tells open pages of an input, and returns its id. */
  publish(input: DisplayInput): string {
    const id = this.#inputs.add(input);
    for (const watcher of this.#watchers) this.#announce(watcher);
    return id;
  }

  async close(): Promise<void> {
    const closed = once(this.#server.close(), "close");
    this.#server.closeAllConnections();
    await closed;
  }

  #answer(request: IncomingMessage, response: ServerResponse): void {
    if (!loopbackHost.test(request.headers.host ?? "")) {
      return send(response, 403, plain("The workbench answers on localhost only."));
    }
    if (this.#parse && request.method === "POST" && request.url === "/parse")
      return void sendParses(this.#parse, request, response);
    if (request.method !== "GET" && request.method !== "HEAD") {
      return send(response.setHeader("Allow", "GET, HEAD"), 405, plain("Method not allowed."));
    }
    const [path, query] = (request.url ?? "").split("?");
    if (path === "/events") return this.#watch(response, new URLSearchParams(query).get("after"));
    const resource = this.#find(path);
    send(response, resource ? 200 : 404, resource ?? plain("Not found."));
  }

  #find(path: string): Resource | undefined {
    const { page, files } = this.#site;
    if (path === "/" || path === "/index.html") {
      // This tells the page that there is a server to listen to.
      const marked = `<html data-latest="${this.#inputs.latest}"${this.#parse ? " data-parses" : ""}`;
      return { ...page, body: page.body.toString().replace("<html", marked) };
    }
    const body = this.#inputs.get(/^\/inputs\/(.+)/.exec(path)?.[1] ?? "");
    return body ? { type: "application/json", body } : files.get(path);
  }

  #watch(response: ServerResponse, known: string | null): void {
    response.writeHead(200, { ...headers, "Content-Type": "text/event-stream" }).flushHeaders();
    this.wasWatched = true;
    this.#watchers.add(response.on("close", () => this.#watchers.delete(response)));
    if (this.#inputs.latest !== "" && known !== this.#inputs.latest) this.#announce(response);
  }

  #announce(watcher: ServerResponse): void {
    // A page that has stopped reading reconnects when it wakes, and then hears of the latest.
    if (watcher.socket && watcher.socket.writableLength > 1024 * 1024) watcher.destroy();
    else watcher.write(`data: ${this.#inputs.latest}\n\n`);
  }
}
