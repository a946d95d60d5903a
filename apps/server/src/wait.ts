import type { EventEmitter } from "node:events";
import { exceeded, type Limits } from "./limits.js";

/** Waits for the first of some events from a client. Error 154 if it stays idle for too long. */
export function waitFor(
  client: EventEmitter,
  events: readonly string[],
  limits: Limits,
  signal: AbortSignal,
): Promise<void> {
  signal.throwIfAborted();
  return new Promise((resolve, reject) => {
    const settle = (error?: Error): void => {
      clearTimeout(timer);
      for (const event of events) client.off(event, succeed);
      signal.removeEventListener("abort", abort);
      if (error) reject(error);
      else resolve();
    };
    const succeed = (): void => settle();
    const abort = (): void => settle(signal.reason as Error);
    const stall = (): void => settle(exceeded(limits, "maxIdleTime"));
    const timer = setTimeout(stall, 1000 * limits.maxIdleTime);
    for (const event of events) client.on(event, succeed);
    signal.addEventListener("abort", abort);
  });
}
