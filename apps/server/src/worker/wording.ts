import type { Wording } from "@utool/core/internal";

/** A remedy in terms of a request. A client cannot change the budget. */
export const wording: Wording = (message, remedy) => {
  if (remedy.kind === "larger-budget") return message;
  const changes = Object.entries(remedy.options).map(([name, value]) =>
    name === "repair" ? '"repair" set to true' : `${name}=${value}`,
  );
  return `${message}; ${changes.join(" with ")} would give it a reading`;
};
