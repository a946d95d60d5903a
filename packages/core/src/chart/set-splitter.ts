import type { Budget } from "../budget.js";
import type { FragmentGraph } from "../subgraphs/fragment-graph.js";
import { Subgraphs } from "../subgraphs/subgraphs.js";

/** What the splitters share whose states are sets of fragments. */
export abstract class SetSplitter {
  protected readonly subgraphs: Subgraphs;
  protected readonly budget: Budget;

  constructor(graph: FragmentGraph, budget: Budget) {
    this.subgraphs = new Subgraphs(graph);
    this.budget = budget;
  }

  size(state: number): number {
    return this.subgraphs.sets.size(state);
  }

  contains(state: number, vertex: number): boolean {
    return this.subgraphs.sets.has(state, vertex);
  }

  isPinned(state: number): boolean {
    return this.subgraphs.sets.tag(state) >= 0;
  }
}
