import type { ChartCache } from "./chart-cache.js";
import type { Plan, Request } from "./plan.js";

/**
 * Stands in for a plan that is known to have one reading, until more than that is asked. It is a
 * class because V8 keeps all that the getters of an object literal refer to until a full collection.
 */
export class SinglePlan implements Plan {
  readonly #make: () => Plan;
  #made: Plan | undefined;

  constructor(make: () => Plan) {
    this.#make = make;
  }

  get #full(): Plan {
    return (this.#made ??= this.#make());
  }

  get request(): Request {
    return this.#full.request;
  }

  get cache(): ChartCache | undefined {
    return this.#full.cache;
  }

  readonly methods: Plan["methods"] = () => this.#full.methods();
  readonly areTrees = (): boolean => true;
  readonly solvable = (): boolean => true;
  readonly count = (): bigint => 1n;
  readonly pairs: Plan["pairs"] = () => [];
  readonly refine: Plan["refine"] = (change) => this.#full.refine(change);
}
