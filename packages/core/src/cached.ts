/** The value of a key in a map. The first time, it is made and stored. */
export function cached<Key, Value extends object | number | bigint>(
  map: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: () => Value,
): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}
