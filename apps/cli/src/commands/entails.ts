import { constants } from "node:os";
import type { Reading, Readings } from "@utool/core";
import { entails, type Case } from "@utool/entails";
import { analyse, loadGraph, requestWarnings } from "@utool/operations";
import { usageError } from "@utool/operations/internal";
import { allEntries } from "../inputs.js";
import { requestOf } from "../requests.js";
import type { Session } from "../session.js";
import { print } from "../sink.js";
import { tellWhyNot } from "../statistics.js";
import { inLine, warn } from "../terminal.js";

const mostSentences = 100;

const reasons: Record<Case["reason"], string> = {
  proof: "",
  "counter-model": " (there is a counter-model)",
  "contradictory premises": " (the premises contradict each other)",
  timeout: " (the prover ran out of time; see --timeout)",
  "gave up": " (the prover gave up)",
};

async function sentencesOf(session: Session): Promise<Readings[]> {
  const { args, decoding } = session;
  const { quantifiers } = requestOf(args, "solve");
  const sentences: Readings[] = [];
  for await (const entry of allEntries(session)) {
    if (sentences.length === mostSentences)
      throw usageError(`entails takes at most ${mostSentences} items`);
    const analysis = analyse(loadGraph(entry, decoding), { likely: true, quantifiers });
    const where = `sentence ${sentences.push(analysis.readings)}: `;
    warn([...requestWarnings(entry, decoding), ...analysis.warnings], where);
    if (!analysis.readings.solvable) tellWhyNot(analysis, where);
  }
  if (sentences.length < 2)
    throw usageError("entails needs at least one premise, and then a conclusion");
  return sentences;
}

export async function entailsCommand(session: Session): Promise<number> {
  const { args, registry } = session;
  const options = {
    prover: args.text("prover"),
    limit: args.number("limit", 1),
    timeout: args.seconds("timeout"),
  };
  const sentences = await sentencesOf(session);
  // An orderly exit ends the prover too.
  for (const signal of ["SIGHUP", "SIGINT", "SIGTERM"] as const)
    process.once(signal, () => process.exit(128 + constants.signals[signal]));
  const { answer, cases, warnings } = await entails(
    sentences.slice(0, -1),
    sentences[sentences.length - 1],
    options,
  );
  warn(warnings);

  const outcomes = new Set(cases.map((each) => each.answer + reasons[each.reason]));
  const varies = sentences.map((_, at) =>
    cases.some(({ readings }) => readings[at] !== cases[0].readings[at]),
  );
  const inWords = (reading: Reading, at: number): string =>
    `${at < sentences.length - 1 ? `premise ${at + 1}` : "conclusion"}: ${registry.output("scope-words").encodeReading(reading)}`;
  const lines = cases.map(({ answer, reason, readings }) => {
    const meanings = readings.map(inWords).filter((_, at) => varies[at]);
    return `  ${answer}${reasons[reason]} for ${inLine(meanings.join("; "))}\n`;
  });
  print(outcomes.size === 1 ? `${[...outcomes][0]}\n` : `${answer}\n${lines.join("")}`);
  return 0;
}
