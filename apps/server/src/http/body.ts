import type { IncomingMessage } from "node:http";
import { finished } from "node:stream";
import type { HttpBindings } from "@hono/node-server";
import { RESPONSE_ALREADY_SENT } from "@hono/node-server/utils/response";
import { ErrorCode, UtoolError } from "@utool/core";
import { exceeded, mebibyte, type Limits } from "../limits.js";
import { failureOf, statusOf } from "./errors.js";

/** A body of millions of small values would keep the main thread busy with checking them. */
const mostValues = 50_000;
const [quote, backslash, comma, bracket, brace] = Buffer.from('"\\,[{');

function checkValueCount(body: Buffer): void {
  let values = 0;
  for (let at = 0, isInString = false; at < body.length; at++) {
    const byte = body[at];
    if (byte === quote) isInString = !isInString;
    else if (byte === backslash) at++;
    else if (!isInString && (byte === comma || byte === bracket || byte === brace)) values++;
  }
  if (values <= mostValues) return;
  const message = `the request holds more than the limit of ${mostValues} JSON values`;
  throw new UtoolError(ErrorCode.limitExceeded, message, { cause: 413 });
}

/** Error 154 as soon as the body is known to be too large. The rest is then left unread. */
export async function readBody(incoming: IncomingMessage, limits: Limits): Promise<Buffer> {
  const most = limits.maxRequestSize * mebibyte;
  const chunks: Buffer[] = [];
  let size = 0;
  if (Number(incoming.headers["content-length"]) > most) throw exceeded(limits, "maxRequestSize");
  try {
    for await (const chunk of incoming.iterator({ destroyOnReturn: false })) {
      size += (chunk as Buffer).length;
      if (size > most) break;
      chunks.push(chunk as Buffer);
    }
  } catch (cause) {
    throw new UtoolError(ErrorCode.networkIo, "the request broke off", { cause });
  }
  if (size > most) throw exceeded(limits, "maxRequestSize");
  const body = Buffer.concat(chunks);
  checkValueCount(body);
  return body;
}

/**
 * Sends an error at once, but ends the exchange only with the request: many clients send all
 * before they read, and would see nothing but a broken pipe.
 */
export function sendError({ incoming, outgoing }: HttpBindings, error: UtoolError): Response {
  const body = JSON.stringify(failureOf(error));
  const headers = { "Content-Type": "application/json", "Content-Length": Buffer.byteLength(body) };
  outgoing.writeHead(statusOf(error), headers).write(body);
  finished(incoming.resume(), () => outgoing.end());
  return RESPONSE_ALREADY_SENT;
}
