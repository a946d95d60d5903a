import type { Wording } from "./errors.js";

/** `1 item`, `2 items` */
export const plural = (count: number | string, noun: string): string =>
  `${count} ${noun}${String(count) === "1" ? "" : "s"}`;

/** Words a remedy for a front end, given how its users ask for a repair. The budget gets no advice. */
export function wordingWith(repair: string): Wording {
  return (message, remedy) => {
    if (remedy.kind === "larger-budget") return message;
    const changes = Object.entries(remedy.options).map(([name, value]) =>
      name === "repair" ? repair : `${name}=${value}`,
    );
    return `${message}; ${changes.join(" with ")} would give it a reading`;
  };
}
