import { createServer, STATUS_CODES, type Server, type ServerResponse } from "node:http";
import type { Duplex } from "node:stream";
import { getRequestListener } from "@hono/node-server";
import { exceeded } from "../limits.js";
import type { Service } from "../service.js";
import { createApp } from "./app.js";
import { failureOf, refusal, statusOf } from "./errors.js";
import type { Access } from "./guard.js";

/** Makes the function that makes an HTTP server, one for each address. */
export function httpServers(service: Service, access: Access, version: string): () => Server {
  const listener = getRequestListener(createApp(service, access, version).fetch, {
    overrideGlobalObjects: false,
    autoCleanupIncoming: false,
    errorHandler: () => Response.json(failureOf(refusal(400, "bad Host or path")), { status: 400 }),
  });
  const idleTime = Math.ceil(1000 * service.limits.maxIdleTime);
  const responses = new WeakMap<Duplex, ServerResponse>();

  /** Requests that never reach the app get their error in the same form as all others. */
  function refuse({ code, message }: NodeJS.ErrnoException, socket: Duplex): void {
    const response = responses.get(socket);
    const isAnswering = response?.headersSent && !response.writableFinished;
    if (isAnswering || !socket.writable) return void socket.destroy();
    const error =
      code === "ERR_HTTP_REQUEST_TIMEOUT"
        ? exceeded(service.limits, "maxIdleTime")
        : refusal(400, `malformed HTTP: ${message}`);
    const status = statusOf(error);
    const body = JSON.stringify(failureOf(error));
    const head = [
      `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
      "Content-Type: application/json",
      `Content-Length: ${Buffer.byteLength(body)}`,
      "Connection: close",
    ];
    socket.end(`${head.join("\r\n")}\r\n\r\n${body}`, () => socket.destroy());
  }

  const options = {
    requestTimeout: idleTime,
    headersTimeout: idleTime,
    connectionsCheckingInterval: Math.min(idleTime, 1000),
  };
  return () =>
    createServer(options, (request, response) => {
      responses.set(request.socket, response);
      // The idle time of an earlier reply on this connection does not bound this one's work.
      request.socket.setTimeout(0);
      void listener(request, response);
    }).on("clientError", refuse);
}
