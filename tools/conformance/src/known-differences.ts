/** A value in a corpus that contradicts the definitions, with the value that follows from them. */
interface KnownDifference {
  readonly id: string;
  readonly field: string;
  readonly expected: string;
  readonly actual: string;
  readonly reason: string;
}

export const knownDifferences: readonly KnownDifference[] = [
  {
    id: "841",
    field: "terms",
    expected: "2b196a4fb9966b86",
    actual: "d2de82b64ce4b99f",
    reason:
      "two Rondane cases have this id and differ in one predicate, yet both carry the digest of " +
      "the second; for the first, Java Utool 3.4 writes the same terms as we do",
  },
];
