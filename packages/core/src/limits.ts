/** Input past one of these limits is refused with error 154. */
export const limits: {
  /** Characters in one input item. */
  readonly itemLength: number;
  /** Levels of nesting in a term or an XML document. */
  readonly nesting: number;
} = Object.freeze({ itemLength: 32 * 1024 * 1024, nesting: 2000 });
