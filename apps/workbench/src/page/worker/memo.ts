/** Remembers the last few results of a function, by a key whose parts are compared with `===`. */
export function memo<Input, Result>(
  size: number,
  keyOf: (input: Input) => readonly unknown[],
  compute: (input: Input) => Result,
): (input: Input) => Result {
  let known: { key: readonly unknown[]; result: Result }[] = [];
  return (input) => {
    const key = keyOf(input);
    const entry = known.find((old) => old.key.every((part, at) => part === key[at])) ?? {
      key,
      result: compute(input),
    };
    known = [entry, ...known.filter((old) => old !== entry)].slice(0, size);
    return entry.result;
  };
}
