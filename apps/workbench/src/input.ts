/** What the workbench is to show. */
export interface DisplayInput {
  readonly text: string;
  /** The input codec. By default, it is recognised from `name` and `text`. */
  readonly codec?: string;
  /** The input codec's options, as `name=value,…`. */
  readonly options?: string;
  /** The name of the file that the text came from. */
  readonly name?: string;
  /** Which of the text's items, from 1. */
  readonly item?: number;
  /** Finds configurations instead of solved forms. */
  readonly configurations?: boolean;
  /** The text of a rule file. */
  readonly rules?: string;
  /** The name of a bundled rule set. */
  readonly ruleSet?: string;
  /** The text of an equivalence file. */
  readonly equivalences?: string;
}
