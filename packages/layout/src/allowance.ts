import { ErrorCode, UtoolError, type DominanceGraph } from "@utool/core";

const maxNodesAndEdges = 50_000;
/** Edges that pass many rows take room in each, which can be quadratic in the graph's size. */
const maxCells = 250_000;

function tooLarge(reason: string): UtoolError {
  return new UtoolError(ErrorCode.drawingFailed, `the graph is too large to draw: ${reason}`);
}

/** Keeps the work on one drawing within bounds. Past them it is error 130. */
export class LayoutBudget {
  #cells = 0;

  constructor(graph: DominanceGraph) {
    if (graph.size + graph.dominanceEdges.length <= maxNodesAndEdges) return;
    throw tooLarge(`it has more than ${maxNodesAndEdges} nodes and dominance edges`);
  }

  /** Accounts for the room that a label or an edge takes in that many rows. */
  take(cells: number): void {
    this.#cells += cells;
    if (this.#cells <= maxCells) return;
    throw tooLarge(`its labels and edges fill more than ${maxCells} places`);
  }
}
