// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each type of utility has its own signature
export type UtilityMethod = (...args: any[]) => any;

type Dependencies = Record<string, string>;

export interface UtilityQuery {
  type: string;
  name: string;
  dependencies?: Dependencies;
}

interface Utility {
  method: UtilityMethod;
}

export interface UtilityRegistry {
  utilities: Record<string, Record<string, Utility>>;
  registerUtility(entry: UtilityQuery & Utility): void;
  getUtility(query: UtilityQuery): Partial<Utility>;
  /** Every utility of a type that was registered with exactly these dependencies. */
  getUtilities(query: Omit<UtilityQuery, 'name'>): Utility[];
}

function prefixOf(dependencies: Dependencies = {}): string {
  const pairs = Object.entries(dependencies).map(([key, value]) => `${key}:${value}`);
  return `${pairs.sort().join('+')}|`;
}

export function createUtilityRegistry(): UtilityRegistry {
  const utilities: UtilityRegistry['utilities'] = {};
  return {
    utilities,
    registerUtility({ type, name, dependencies, method }) {
      if (typeof method !== 'function') throw new Error(`registerUtility: "${name}" needs a method.`);
      (utilities[type] ??= {})[prefixOf(dependencies) + name] = { method };
    },
    getUtility: ({ type, name, dependencies }) => utilities[type]?.[prefixOf(dependencies) + name] ?? {},
    getUtilities: ({ type, dependencies }) =>
      Object.entries(utilities[type] ?? {})
        .filter(([key]) => key.startsWith(prefixOf(dependencies)))
        .map(([, utility]) => utility),
  };
}
