const mostShown = 30;

/** Collects comparisons, and prints a line for each corpus. */
export class Results {
  #passed = 0;
  #failed = 0;
  #fields = new Map<string, number>();

  compare(id: string, field: string, actual: unknown, expected: unknown): void {
    if (actual === expected) {
      this.#passed++;
      this.#fields.set(field, (this.#fields.get(field) ?? 0) + 1);
    } else if (++this.#failed <= mostShown) {
      console.log(`FAIL ${id} ${field}: expected ${String(expected)}, found ${String(actual)}`);
    }
  }

  /** Compares only if the corpus knows the answer. An exception is a wrong answer. */
  check(id: string, field: string, expected: unknown, compute: () => unknown): void {
    if (expected === undefined) return;
    let actual: unknown;
    try {
      actual = compute();
    } catch (error) {
      actual = error;
    }
    this.compare(id, field, actual, expected);
  }

  endCorpus(name: string): void {
    if (this.#fields.size === 0) this.compare(name, "checks passed", 0, "some");
    console.log(
      `${name}: ${[...this.#fields].map(([field, count]) => `${field} ${count}`).join(", ")}`,
    );
    this.#fields = new Map();
  }

  /** Prints the totals, and returns the exit code. */
  end(): number {
    console.log(`conformance: ${this.#passed} passed, ${this.#failed} failed`);
    return this.#failed === 0 ? 0 : 1;
  }
}
