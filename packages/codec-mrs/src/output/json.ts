import type { Mrs, Predication } from "@utool/mrs";
import { variablesOf } from "@utool/mrs/internal";

/** An MRS as one line of PyDelphin's JSON, which has only spans that count characters. */
export function writeJsonMrs(mrs: Mrs): string {
  return JSON.stringify({
    top: mrs.top ?? null,
    index: mrs.index ?? null,
    relations: mrs.predications.map((predication) => ({
      label: predication.label,
      predicate: predication.predicate,
      arguments: Object.fromEntries(predication.arguments.map(({ role, value }) => [role, value])),
      ...anchor(predication),
    })),
    constraints: [...mrs.handleConstraints, ...mrs.individualConstraints],
    variables: Object.fromEntries(variablesOf(mrs).map((name) => [name, describe(mrs, name)])),
    ...anchor(mrs),
  });
}

function anchor({ link, surface }: Mrs | Predication): object {
  return {
    lnk: link?.kind === "characters" ? { from: link.from, to: link.to } : undefined,
    surface,
  };
}

function describe(mrs: Mrs, variable: string): object {
  const pairs = mrs.properties.get(variable)?.map(({ name, value }) => [name, value] as const);
  return { type: variable.replace(/\d+$/, ""), properties: pairs && Object.fromEntries(pairs) };
}
