import type { Wording } from "@utool/core/internal";

/** A remedy in terms of the command line. The message on the budget names its flag already. */
export const wording: Wording = (message, remedy) => {
  if (remedy.kind === "larger-budget") return message;
  const changes = Object.entries(remedy.options).map(([name, value]) =>
    name === "repair" ? "--repair (the codec option repair=true)" : `${name}=${value}`,
  );
  return `${message}; ${changes.join(" with ")} would give it a reading`;
};
