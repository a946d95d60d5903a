import { solve } from "@utool/core";
import { readEntailments } from "@utool/corpora";
import { entails } from "@utool/entails";
import { likely } from "@utool/filter";
import { registry } from "./write.js";

/** Puts the model-labelled entailments to each prover. Returns what failed. */
export async function checkEntailments(): Promise<string[]> {
  const meanings = (text: string): ReturnType<typeof likely> =>
    likely(solve(registry.input("mrs-simple").decode(text)));
  const cases = readEntailments();
  const failures: string[] = [];
  for (const prover of ["e", "z3", "cvc5"]) {
    for (const [at, { premises, conclusion, answer }] of cases.entries()) {
      const found = await entails(premises.map(meanings), meanings(conclusion), {
        prover,
        timeout: 2,
      });
      if (!answer.includes(found.answer))
        failures.push(
          `entailment ${at + 1}: ${prover} says ${found.answer}, not ${answer.join(" or ")}`,
        );
    }
  }
  console.log(`entailments: ${cases.length}, each with E, Z3 and cvc5`);
  return failures;
}
