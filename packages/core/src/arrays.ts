// V8's `map` gives one kind of array before its caller is optimised and another after, so all code
// that reads the array is compiled twice. What every graph passes through uses these instead.

export function arrayOf<Value>(length: number, valueAt: (index: number) => Value): Value[] {
  const values = new Array<Value>(length);
  for (let index = 0; index < length; index++) values[index] = valueAt(index);
  return values;
}

export const mapped = <From, To>(values: readonly From[], change: (value: From) => To): To[] =>
  arrayOf(values.length, (index) => change(values[index]));

export function filled(length: number, value: number): number[] {
  const values = new Array<number>(length);
  for (let index = 0; index < length; index++) values[index] = value;
  return values;
}

export const emptyLists = <Value>(length: number): Value[][] => arrayOf(length, (): Value[] => []);

/** All ways to take one value from each list. */
export const combinations = <Value>(choices: readonly (readonly Value[])[]): Value[][] =>
  choices.reduce<Value[][]>(
    (ways, own) => ways.flatMap((way) => own.map((each) => [...way, each])),
    [[]],
  );
