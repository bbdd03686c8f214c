let starting = true;

/** From now on, a stand-in throws when it is used. */
export function endOfStart(): void {
  starting = false;
}

/**
 * Takes the place of an import that Portico lacks, in a site that builds without it. `lack` names the import.
 *
 * While modules load and the registry is filled, it can be called, extended, read and spread, so that the site starts.
 * Afterwards a call throws, and so fails the one block, slot or request that depends on it.
 */
export function standIn(lack: string): unknown {
  function use(): object {
    if (!starting) throw new Error(`This needs ${lack}, which Portico does not have.`);
    return proxy;
  }
  function read(target: object, key: string | symbol): unknown {
    if (key === Symbol.toPrimitive) return () => '';
    if (key === Symbol.iterator) return () => [].values();
    if (key in target) return Reflect.get(target, key);
    // With a `then`, it would be taken for a promise that never settles.
    return starting && key !== 'then' && typeof key === 'string' ? proxy : undefined;
  }
  const proxy: object = new Proxy(function Missing() {}, { apply: use, construct: use, get: read });
  return proxy;
}
