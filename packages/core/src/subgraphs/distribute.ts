import type { Budget } from "../budget.js";

/** Puts components into the holes of a top fragment so that every hole gets a balance of 1. */
export class Distributor {
  /** The hole of each component in the distribution that is being reported. */
  readonly holeOf: number[] = [];
  readonly #budget: Budget;
  #count = 0;
  /** For each component its balance, and the first and one past the last hole that it may go into. */
  readonly #balances: number[] = [];
  readonly #firstHoles: number[] = [];
  readonly #endHoles: number[] = [];
  /** The least and the most that the balance of each hole can still come to. */
  readonly #least: number[] = [];
  readonly #most: number[] = [];
  #holeCount = 0;

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  start(holeCount: number): void {
    this.#count = 0;
    this.#holeCount = holeCount;
    for (let hole = 0; hole < holeCount; hole++) this.#least[hole] = this.#most[hole] = 0;
  }

  add(balance: number, firstHole: number, endHole: number): void {
    const component = this.#count++;
    this.holeOf[component] = -1;
    this.#balances[component] = balance;
    this.#firstHoles[component] = firstHole;
    this.#endHoles[component] = endHole;
    const bound = balance < 0 ? this.#least : this.#most;
    for (let hole = firstHole; hole < endHole; hole++) bound[hole] += balance;
  }

  forEach(report: () => void): void {
    const { holeOf } = this;
    if (!this.#fit(0, this.#holeCount)) return;
    for (let component = 0; component >= 0;) {
      if (component === this.#count) {
        report();
        component--;
        continue;
      }
      const firstHole = this.#firstHoles[component];
      if (holeOf[component] >= 0) this.#commit(component, -1);
      const hole = Math.max(holeOf[component] + 1, firstHole);
      if (hole >= this.#endHoles[component]) {
        holeOf[component--] = -1;
        continue;
      }
      // Each retry may begin a fruitless search, which must end at the budget too.
      if (hole > firstHole) this.#budget.spend();
      holeOf[component] = hole;
      this.#commit(component, 1);
      if (this.#fit(firstHole, this.#endHoles[component])) component++;
    }
  }

  #fit(from: number, to: number): boolean {
    for (let hole = from; hole < to; hole++)
      if (this.#least[hole] > 1 || this.#most[hole] < 1) return false;
    return true;
  }

  /** Narrows the bounds by a component's choice, or with a sign of -1 takes that back. */
  #commit(component: number, sign: number): void {
    const balance = this.#balances[component];
    const ofChosen = balance < 0 ? this.#most : this.#least;
    const ofOthers = balance < 0 ? this.#least : this.#most;
    for (let hole = this.#firstHoles[component]; hole < this.#endHoles[component]; hole++) {
      if (hole === this.holeOf[component]) ofChosen[hole] += sign * balance;
      else ofOthers[hole] -= sign * balance;
    }
  }
}
