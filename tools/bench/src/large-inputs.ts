import { registry } from "./treebank.js";

type Predication = readonly [
  predicate: string,
  label: string,
  roles: Readonly<Record<string, string>>,
];

/** An MRS shaped like a chain: each quantifier binds a variable in the restriction of the one before. */
function chainMrs(length: number): { predications: Predication[]; qeqs: [string, string][] } {
  const indices = Array.from({ length }, (_, i) => 10 * (i + 1));
  const predications = indices.flatMap((i): Predication[] => [
    ["_a_q", `h${i + 1}`, { ARG0: `x${i}`, RSTR: `h${i + 2}`, BODY: `h${i + 3}` }],
    ["_part_n_of", `h${i + 4}`, { ARG0: `x${i}`, ...(i < 10 * length && { ARG1: `x${i + 10}` }) }],
  ]);
  predications.push(["_fail_v_1", "h1", { ARG0: "e2", ARG1: "x10" }]);
  return {
    predications,
    qeqs: [["h0", "h1"], ...indices.map((i): [string, string] => [`h${i + 2}`, `h${i + 4}`])],
  };
}

interface Syntax {
  role(name: string, value: string): string;
  predication(predicate: string, label: string, roles: string[]): string;
  qeq(high: string, low: string): string;
  whole(predications: string[], qeqs: string[]): string;
}

const mrsIn =
  (syntax: Syntax) =>
  (length: number): string => {
    const { predications, qeqs } = chainMrs(length);
    return syntax.whole(
      predications.map(([predicate, label, roles]) =>
        syntax.predication(
          predicate,
          label,
          Object.entries(roles).map((role) => syntax.role(...role)),
        ),
      ),
      qeqs.map((qeq) => syntax.qeq(...qeq)),
    );
  };

const chainIn =
  (codec: string) =>
  (length: number): string => {
    const output = registry.output(codec);
    const { header, footer } = output.frame();
    return header + output.encode(registry.input("chain").decode(String(length))) + footer;
  };

/** Negations over one verb, joined by a balanced tree of conjunctions to stay within the nesting limit. */
function holeSemantics(length: number): string {
  let terms = ["hole(T)", "label(V)", "pred1(V,rain,here)"];
  for (let i = 0; i < length; i++)
    terms.push(`hole(H${i})`, `label(L${i})`, `not(L${i},H${i})`, `leq(V,H${i})`, `leq(L${i},T)`);
  while (terms.length > 1) {
    terms = terms.flatMap((term, i, all) =>
      i % 2 === 1 ? [] : i + 1 < all.length ? `and(${term},${all[i + 1]})` : term,
    );
  }
  return terms[0];
}

/** For each input codec, a writer of one item whose size is about proportional to a length. */
export const largeInputs: Readonly<Record<string, (length: number) => string>> = {
  "domcon-oz": chainIn("domcon-oz"),
  "domgraph-gxl": chainIn("domgraph-gxl"),
  "domgraph-json": chainIn("domgraph-json"),
  "holesem-comsem": holeSemantics,
  "mrs-simple": mrsIn({
    role: (name, value) => `${name}: ${value}`,
    predication: (predicate, label, roles) => `[ ${predicate} LBL: ${label} ${roles.join(" ")} ]`,
    qeq: (high, low) => `${high} qeq ${low}`,
    whole: (predications, qeqs) =>
      `[ TOP: h0 RELS: < ${predications.join(" ")} > HCONS: < ${qeqs.join(" ")} > ]`,
  }),
  "mrs-prolog": mrsIn({
    role: (name, value) => `attrval('${name}',${value})`,
    predication: (predicate, label, roles) => `rel('${predicate}',${label},[${roles.join()}])`,
    qeq: (high, low) => `qeq(${high},${low})`,
    whole: (predications, qeqs) => `psoa(h0,e2,[${predications.join()}],hcons([${qeqs.join()}]))`,
  }),
  "mrs-xml": mrsIn({
    role: (name, value) => `<fvpair><rargname>${name}</rargname><var vid="${value}"/></fvpair>`,
    predication: (predicate, label, roles) =>
      `<ep><pred>${predicate}</pred><var vid="${label}"/>${roles.join("")}</ep>`,
    qeq: (high, low) =>
      `<hcons hreln="qeq"><hi><var vid="${high}"/></hi><lo><var vid="${low}"/></lo></hcons>`,
    whole: (predications, qeqs) =>
      `<mrs><var vid="h0"/>${predications.join("")}${qeqs.join("")}</mrs>`,
  }),
  "mrs-json": mrsIn({
    role: (name, value) => `"${name}":"${value}"`,
    predication: (predicate, label, roles) =>
      `{"predicate":"${predicate}","label":"${label}","arguments":{${roles.join()}}}`,
    qeq: (high, low) => `{"relation":"qeq","high":"${high}","low":"${low}"}`,
    whole: (predications, qeqs) =>
      `{"top":"h0","relations":[${predications.join()}],"constraints":[${qeqs.join()}]}`,
  }),
};
