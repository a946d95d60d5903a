import { dice } from "../../core/test/graphs.js";

const determiners = {
  the: ["_the_q", "definite"],
  a: ["_a_q", "indefinite"],
  every: ["_every_q", "strong"],
  bare: ["udef_q", "narrow"],
  three: ["udef_q", "counted"],
};
const operators = { neg: "operator", _say_v_to: "operator", _also_a_1: "transparent" };

/**
 * The MRS of a random English sentence, and for each label that takes scope what the definition of
 * likely meanings needs: its `word`, `kind`, `position`, the label of its `use`, and its `islands`.
 */
export function englishSentence(seed) {
  const roll = dice(seed);
  const pick = (object) => Object.keys(object)[roll(Object.keys(object).length)];
  const [predications, constraints, facts] = [[], [], new Map()];
  let [next, position, phrasesLeft] = [1, 0, 4];
  const fresh = (sort) => `${sort}${next++}`;
  const say = (predicate, label, roles) =>
    predications.push(`[ ${predicate}<${position}:${++position}> LBL: ${label} ${roles} ]`);

  function phrase(use, islands, host) {
    const word = pick(determiners);
    const [predicate, kind] = determiners[word];
    const [label, hole, noun, x] = ["h", "h", "h", "x"].map(fresh);
    phrasesLeft--;
    facts.set(label, { word, kind, position, use, islands, host });
    say(predicate, label, `ARG0: ${x} RSTR: ${hole} BODY: ${fresh("h")}`);
    constraints.push(`${hole} qeq ${noun}`);
    if (word === "three") say("card", noun, `CARG: "3" ARG0: ${fresh("e")} ARG1: ${x}`);
    say("_owl_n_1", noun, `ARG0: ${x}`);
    if (phrasesLeft > 0 && roll(3) === 0) {
      const [link, own] = roll(2) ? ["_of_p", []] : ["_own_v_1", [label]];
      say(link, noun, `ARG0: ${fresh("e")} ARG1: ${x} ARG2: ${phrase(noun, own, label)}`);
    }
    return x;
  }

  const verb = fresh("h");
  const islands = [];
  const subject = phrase(verb, islands);
  let hole = "h0";
  for (let left = roll(3); left > 0; left--) {
    const [word, label] = [pick(operators), fresh("h")];
    facts.set(label, { word, kind: operators[word], position });
    if (word !== "neg") islands.push(label);
    constraints.push(`${hole} qeq ${label}`);
    say(word, label, `ARG0: ${fresh("i")} ARG1: ${(hole = fresh("h"))}`);
  }
  constraints.push(`${hole} qeq ${verb}`);
  const object = phrasesLeft > 0 ? ` ARG3: ${phrase(verb, islands)}` : "";
  say("_talk_v_to", verb, `ARG0: ${fresh("e")} ARG1: ${subject}${object}`);
  const text = `[ TOP: h0 RELS: < ${predications.join(" ")} > HCONS: < ${constraints.join(" ")} > ]`;
  return { text, facts };
}
