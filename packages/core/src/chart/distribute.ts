import type { Budget } from "../budget.js";

/** A component that must go into one hole of a top fragment. */
export interface Piece {
  /** Its fragments less its holes. */
  readonly balance: number;
  /** The first and one past the last of the holes that it may go into. */
  readonly firstHole: number;
  readonly endHole: number;
}

/** Reports each way to put the pieces into the holes so that every hole gets a balance of 1. */
export function distribute(
  pieces: readonly Piece[],
  holeCount: number,
  budget: Budget,
  report: (holeOfPiece: readonly number[]) => void,
): void {
  // The least and the most that each hole can still come to.
  const least = new Array<number>(holeCount).fill(0);
  const most = least.slice();
  for (const { balance, firstHole, endHole } of pieces) {
    for (let hole = firstHole; hole < endHole; hole++)
      (balance < 0 ? least : most)[hole] += balance;
  }
  const fits = (from: number, to: number): boolean => {
    for (let hole = from; hole < to; hole++) if (least[hole] > 1 || most[hole] < 1) return false;
    return true;
  };
  const commit = ({ balance, firstHole, endHole }: Piece, chosen: number, sign: number): void => {
    for (let hole = firstHole; hole < endHole; hole++) {
      if (hole === chosen) (balance < 0 ? most : least)[hole] += sign * balance;
      else (balance < 0 ? least : most)[hole] -= sign * balance;
    }
  };
  if (!fits(0, holeCount)) return;

  const chosen = pieces.map(() => -1);
  for (let depth = 0; depth >= 0;) {
    if (depth === pieces.length) {
      report(chosen);
      depth--;
      continue;
    }
    const piece = pieces[depth];
    if (chosen[depth] >= 0) commit(piece, chosen[depth], -1);
    const hole = Math.max(chosen[depth] + 1, piece.firstHole);
    if (hole >= piece.endHole) {
      chosen[depth--] = -1;
      continue;
    }
    // Each retry may begin a fruitless search, which must end at the budget too.
    if (hole > piece.firstHole) budget.spend();
    chosen[depth] = hole;
    commit(piece, hole, 1);
    if (fits(piece.firstHole, piece.endHole)) depth++;
  }
}
