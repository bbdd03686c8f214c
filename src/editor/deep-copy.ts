/** Copies plain objects and arrays at every depth. Functions, React elements and instances of classes are shared. */
export function deepCopy<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(deepCopy) as Value;
  const isPlain =
    !!value && Object.getPrototypeOf(value) === Object.prototype && !('$$typeof' in (value as object));
  if (!isPlain) return value;
  return Object.fromEntries(
    Object.entries(value as object).map(([key, inner]) => [key, deepCopy(inner)]),
  ) as Value;
}
