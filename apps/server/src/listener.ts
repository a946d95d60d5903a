import { once } from "node:events";
import type { Server as HttpServer } from "node:http";
import type { AddressInfo, Server, Socket } from "node:net";
import { setTimeout } from "node:timers/promises";
import { ErrorCode, UtoolError } from "@utool/core";
import { usageError } from "@utool/operations/internal";

/** Milliseconds at shutdown for a request to begin. */
const timeToBegin = 500;
/** Milliseconds for a last error to be sent, which may have to wait until a worker is terminated. */
const timeToFail = 3000;

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** The listening sockets of both protocols, with their connections. */
export class Listener {
  readonly host: string;
  readonly #alsoIpv6: boolean;
  readonly #servers: (Server & Partial<Pick<HttpServer, "closeIdleConnections">>)[] = [];
  readonly #sockets = new Set<Socket>();

  constructor(host = "localhost") {
    this.#alsoIpv6 = host === "localhost";
    this.host = this.#alsoIpv6 ? "127.0.0.1" : host;
  }

  /** Makes a server for each address, and returns their port. Error 129 if it cannot be had. */
  async listen(port: number, create: () => Server): Promise<number> {
    if (!Number.isInteger(port) || port < 0 || port > 65535)
      throw usageError(`a port is a whole number up to 65535, not ${port}`);
    try {
      const bound = await this.#bind(create(), this.host, port);
      if (!this.#alsoIpv6) return bound;
      await this.#bind(create(), "::1", bound).catch((error: unknown) => {
        // Clients of "localhost" would reach the other program. Any other failure means no IPv6.
        if (codeOf(error) === "EADDRINUSE" && port !== 0) throw error;
      });
      return bound;
    } catch (cause) {
      const reason = codeOf(cause) === "EADDRINUSE" ? "it is in use" : (cause as Error).message;
      const message = `cannot listen on port ${port}: ${reason}`;
      throw new UtoolError(ErrorCode.networkIo, message, { cause });
    }
  }

  /** Waits for the connections to end. After `patience` milliseconds it calls `giveUp` instead. */
  async close(patience: number, giveUp: () => void): Promise<void> {
    const start = performance.now();
    for (const server of this.#servers) server.close();
    while (this.#sockets.size > 0) {
      const elapsed = performance.now() - start;
      if (elapsed > patience) giveUp();
      for (const server of this.#servers) server.closeIdleConnections?.();
      for (const socket of this.#sockets) {
        const deadline = socket.bytesRead === 0 ? timeToBegin : patience + timeToFail;
        if (elapsed > deadline) socket.destroy();
      }
      await setTimeout(20);
    }
  }

  async #bind(server: Server, host: string, port: number): Promise<number> {
    server.on("connection", (socket) => {
      this.#sockets.add(socket.on("close", () => this.#sockets.delete(socket)));
    });
    await once(server.listen({ host, port, backlog: 4096 }), "listening");
    // Running out of file descriptors costs one connection, and not the server.
    server.on("error", () => undefined);
    this.#servers.push(server);
    return (server.address() as AddressInfo).port;
  }
}
