import { once } from "node:events";
import { request as httpRequest } from "node:http";
import { connect } from "node:net";
import { buffer, text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { escapeXml, readXml } from "@utool/xml";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { startServer } from "../../src/index.js";

export const inPackage = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
export const plugin = inPackage("test/support/plugin.js");

export const usr = (codec, string, more = "") =>
  `<usr codec='${codec}' string='${escapeXml(String(string))}' ${more}/>`;
export const utool = (command, content = "", more = "") =>
  `<utool cmd='${command}' ${more}>${content}</utool>`;
export const chain = (length) => usr("chain", length);
export const terms = "output-codec='term-prolog'";
export const huge = utool("solve", chain(25), terms);
export const solutions = (reply) => readXml(reply).children.map((line) => line.attributes.string);

/** Ways to talk to the server that `server()` gives. */
export function clientsOf(server) {
  function open(port = server().port) {
    const socket = connect({ port, host: "127.0.0.1", noDelay: true, allowHalfOpen: true });
    onTestFinished(() => void socket.destroy());
    return socket;
  }
  const raw = (request) => buffer(open().end(request));
  const send = async (request) => String(await raw(request));

  /** Sends an HTTP request, and returns the response unread. */
  async function call(path, body, headers = {}, method = body === undefined ? "GET" : "POST") {
    const request = httpRequest({
      host: "127.0.0.1",
      port: server().httpPort,
      path,
      method,
      headers: { "Content-Type": "application/json", ...headers },
    });
    request.end(typeof body === "object" ? JSON.stringify(body) : body);
    // Like many clients, it reads only once all is sent.
    const [[response]] = await Promise.all([once(request, "response"), once(request, "finish")]);
    return response;
  }
  async function http(...args) {
    const response = await call(...args);
    return { status: response.statusCode, body: JSON.parse(await text(response)) };
  }
  const ask = async (request) => readXml(await send(request)).attributes;
  return { open, raw, send, ask, call, http };
}

const start = (options) =>
  startServer({ port: 0, httpPort: 0, openBrowser: false, plugins: [plugin], ...options });

/** A server for all tests of a file. */
export function sharedServer(options = {}) {
  let server;
  beforeAll(async () => void (server = await start(options)));
  afterAll(() => server.close());
  return { ...clientsOf(() => server), server: () => server };
}

/** A server for one test, with the lines that it logs. */
export async function ownServer(limits, options = {}) {
  const lines = [];
  const server = await start({ limits, log: (line) => lines.push(line), ...options });
  onTestFinished(() => server.close());
  return { ...clientsOf(() => server), server, lines };
}
