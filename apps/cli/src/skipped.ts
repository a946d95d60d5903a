import { plural } from "@utool/core/internal";
import type { SkippedSentence } from "@utool/input/node";
import { tell } from "./terminal.js";

/** Counts the sentences of profiles that gave no item. */
export class Skipped {
  #unparsed = 0;
  #unpreferred = 0;

  readonly add = ({ isParsed }: Pick<SkippedSentence, "isParsed">): void => {
    if (isParsed) this.#unpreferred++;
    else this.#unparsed++;
  };

  /** Undefined if there are none. */
  describe(): string | undefined {
    const parts = [
      this.#unparsed > 0 && `${plural(this.#unparsed, "sentence")} had no parse`,
      this.#unpreferred > 0 && `${plural(this.#unpreferred, "sentence")} had no preferred result`,
    ];
    return parts.filter(Boolean).join(", ") || undefined;
  }

  /** Says so on standard error, if there are any. */
  tell(): void {
    const remark = this.describe();
    if (remark !== undefined) tell(`utool: ${remark}`);
  }

  /** Why reading for this id gave nothing. */
  whyNo(id: string): string {
    if (this.#unpreferred > 0) return `the sentence with the id ${id} has no preferred result`;
    if (this.#unparsed > 0) return `the sentence with the id ${id} has no parse`;
    return `no item has the id ${id}`;
  }
}
