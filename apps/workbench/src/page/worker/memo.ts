/** Remembers the last few results of a function, by a key whose parts are compared with `===`. */
export function memo<Args extends unknown[], Result>(
  size: number,
  keyOf: (...args: Args) => readonly unknown[],
  compute: (...args: Args) => Result,
): (...args: Args) => Result {
  let known: { key: readonly unknown[]; result: Result }[] = [];
  return (...args) => {
    const key = keyOf(...args);
    const found = known.find((old) => old.key.every((part, at) => part === key[at]));
    const entry = found ?? { key, result: compute(...args) };
    known = [entry, ...known.filter((old) => old !== entry)].slice(0, size);
    return entry.result;
  };
}
