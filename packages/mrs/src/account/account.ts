import type { DominanceGraph } from "@utool/core";
import type { Account, Bearer, Binding, Phrase, ScopeKind } from "@utool/core/internal";
import { isQuantifier, type Predication } from "../model.js";
import type { Source } from "../source.js";
import { anchorOf, ceilingsOf, wordsAround } from "./clauses.js";
import { englishBearer } from "./kinds.js";
import { positionOf, Structure } from "./structure.js";
import { Words } from "./words.js";

/** The noun phrases and operators of an MRS. Nothing is worked out until it is asked for. */
export class MrsAccount implements Account {
  readonly #source: Source;
  readonly #graph: DominanceGraph;
  readonly #bearers: Bearer[] = [];
  readonly #phrases: Phrase[] = [];
  #knownStructure: Structure | undefined;
  #knownWords: Words | undefined;

  constructor(source: Source, graph: DominanceGraph) {
    this.#source = source;
    this.#graph = graph;
  }

  bearer(node: number): Bearer {
    return (this.#bearers[node] ??= englishBearer(this.#structure, this.#graph.name(node)));
  }

  phrase(node: number): Phrase {
    return (this.#phrases[node] ??= this.#words.phrase(this.#graph.name(node)));
  }

  position(node: number): number | undefined {
    const head = this.#words.head(this.#graph.name(node));
    return head && positionOf(head);
  }

  binding(node: number, kindOf: (node: number) => ScopeKind): Binding | undefined {
    const structure = this.#structure;
    const quantifier = this.#source.labelled.get(this.#graph.name(node))?.find(isQuantifier);
    if (!quantifier) return undefined;
    const nodeOf = ({ label }: Predication): number => this.#graph.node(label) as number;
    return {
      uses: structure.uses(quantifier).map(nodeOf),
      ceilings: () => ceilingsOf(structure, quantifier, (each) => kindOf(nodeOf(each))).map(nodeOf),
      around: () => wordsAround(structure, quantifier).map(nodeOf),
      anchor: () => this.#graph.node(anchorOf(structure, quantifier) ?? ""),
    };
  }

  get #structure(): Structure {
    return (this.#knownStructure ??= new Structure(this.#source));
  }

  get #words(): Words {
    return (this.#knownWords ??= new Words(this.#structure));
  }
}
