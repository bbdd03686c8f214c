/** A value as it was at one time: a copy of plain objects and lists, and anything else by identity. */
type Snapshot = Map<string, Snapshot> | { value: unknown };

function isPlain(value: unknown): value is object {
  if (Array.isArray(value)) return true;
  return !!value && Object.getPrototypeOf(value) === Object.prototype && !('$$typeof' in (value as object));
}

export function takeSnapshot(value: unknown, parents: unknown[] = []): Snapshot {
  if (!isPlain(value) || parents.includes(value)) return { value };
  const trail = [...parents, value];
  return new Map(Object.entries(value).map(([key, child]) => [key, takeSnapshot(child, trail)]));
}

/** The keys that were added, changed or removed, such as `settings.navDepth`. What was added whole is one key. */
export function changedKeys(before: Snapshot | undefined, after: Snapshot | undefined, at = ''): string[] {
  if (!(before instanceof Map && after instanceof Map)) {
    const same =
      before && after && 'value' in before && 'value' in after && Object.is(before.value, after.value);
    return same ? [] : [at];
  }
  return [...new Set([...before.keys(), ...after.keys()])].flatMap((key) =>
    changedKeys(before.get(key), after.get(key), at ? `${at}.${key}` : key),
  );
}
