import type { Socket } from "node:net";
import { asUtoolError } from "@utool/operations";
import { usageError } from "@utool/operations/internal";
import type { Operation } from "../job.js";
import type { Service } from "../service.js";
import { commandList, helpOn, isCommand } from "./commands.js";
import { emptyTag, toLatin1 } from "./markup.js";
import { Receiver } from "./receiver.js";
import { Requests } from "./requests.js";

/** Milliseconds within which a client that half-closes does so after its request. */
const halfCloseTime = 250;
/** Milliseconds that a client gets to close its side once the reply is out. */
const linger = 2000;

/**
 * TCP shows a half-close and a client that has left alike, until something is written. So a client
 * whose side ends late, and before its reply begins, is sent a space, which XML ignores.
 */
function probeOnLateEnd(socket: Socket): void {
  const start = performance.now();
  socket.once("end", () => {
    const isAwaiting = socket.writable && socket.bytesWritten === 0;
    if (!isAwaiting || performance.now() - start < halfCloseTime) return;
    socket.write(" ");
    // The refusal of the space is reported to the next write.
    const timer = setInterval(() => socket.writable && socket.write(""), 50);
    socket.once("close", () => clearInterval(timer));
  });
}

/** Closing with unread bytes would reset the connection, and could cost the client its reply. */
function hangUp(socket: Socket, idleTime: number): void {
  if (socket.destroyed) return;
  socket.setTimeout(idleTime, () => socket.destroy()).resume();
  socket.end(() => {
    const timer = setTimeout(() => socket.destroy(), linger);
    socket.once("close", () => clearTimeout(timer));
  });
}

/** Makes the function that serves a connection: one request, one reply. */
export function socketHandler(service: Service, version: string): (socket: Socket) => void {
  const requests = new Requests();

  async function serve(socket: Socket, signal: AbortSignal): Promise<void> {
    const start = performance.now();
    const receiver = new Receiver(socket, service.limits);
    const send = (markup: string): void =>
      void socket.write(receiver.isLatin1 ? toLatin1(markup) : markup);
    let command = "";
    try {
      const elements = await receiver.receive(signal);
      probeOnLateEnd(socket.resume());
      command = elements.utool?.cmd ?? "";
      if (!isCommand(command)) {
        const problem = command ? `there is no command "${command}"` : "cmd is missing";
        throw usageError(`${problem}; the commands are ${commandList}`);
      }
      const name = command === "display-codecs" ? "codecs" : (command as Operation);
      const job = requests.job(name, receiver.isLatin1 ? "xml-latin1" : "xml", elements);
      if (command === "help") send(emptyTag("result", { help: helpOn(elements.utool?.on) }));
      else if (command === "version") send(emptyTag("result", { version }));
      else if (command === "display") {
        await service.display(job, signal);
        send(emptyTag("result", { code: 0, warnings: job.idle?.join("\n") || undefined }));
      } else await service.reply(job, socket, signal);
      service.log(`socket ${command}`, start);
    } catch (thrown) {
      // After some solutions this leaves the result open, so that no parser takes it for whole.
      const error = asUtoolError(thrown);
      send(emptyTag("error", { code: error.code, explanation: error.describe() }));
      service.log(`socket ${command || "-"}`, start, error);
    }
    hangUp(socket, 1000 * service.limits.maxIdleTime);
  }

  return (socket) => {
    // A broken connection also closes, which is where it is handled.
    socket.on("error", () => undefined);
    void service.attend(socket, (signal) => serve(socket, signal));
  };
}
