import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { LoaderContext } from 'webpack';

/** Where each export of an index module is defined: the file, and its name there. */
type Origins = Map<string, { file: string; name: string }>;

const BARREL_IMPORT = /^import \{([^}]+)\} from ["'](lucide-react|react-aria-components)["'];?/gm;
const STATEMENT = /^(import|export) ?\{([^}]+)\}(?: from ["'](\.[^"']+)["'])?/gm;

const originsByBarrel = new Map<string, Origins>();

function specifiersOf(list: string): Array<{ name: string; alias: string }> {
  return list.split(',').flatMap((specifier) => {
    const [name, alias] = specifier.trim().split(/\s+as\s+/);
    return name ? { name, alias: alias ?? name } : [];
  });
}

function readOrigins(barrel: string): Origins {
  const imported: Origins = new Map();
  const exported: Origins = new Map();
  for (const [, kind, list = '', from] of readFileSync(barrel, 'utf8').matchAll(STATEMENT)) {
    for (const { name, alias } of specifiersOf(list)) {
      const origin = from ? { file: path.resolve(barrel, '..', from), name } : imported.get(name);
      if (origin) (kind === 'import' ? imported : exported).set(alias, origin);
    }
  }
  return exported;
}

async function originsOf(loader: LoaderContext<object>, name: string): Promise<Origins> {
  const barrel = await loader.getResolve({ dependencyType: 'esm' })(loader.context, name);
  loader.addDependency(barrel);
  if (!originsByBarrel.has(barrel)) originsByBarrel.set(barrel, readOrigins(barrel));
  return originsByBarrel.get(barrel) as Origins;
}

async function rewrite(loader: LoaderContext<object>, source: string): Promise<string> {
  let result = source;
  for (const [statement, list = '', barrel = ''] of source.matchAll(BARREL_IMPORT)) {
    const origins = await originsOf(loader, barrel);
    const imports = specifiersOf(list).map(({ name, alias }) => {
      const origin = origins.get(name) ?? { file: barrel, name };
      return `import { ${origin.name} as ${alias} } from ${JSON.stringify(origin.file)};`;
    });
    result = result.replace(statement, () => imports.join(' '));
  }
  return result;
}

/**
 * Imports each icon and component from its own file. Through these packages' index modules, webpack would parse
 * thousands of files only to drop them.
 */
export default function skipBarrels(this: LoaderContext<object>, source: string, map?: string): void {
  const done = this.async();
  // Every line stays where it was, so the source map still holds.
  rewrite(this, source).then((result) => done(null, result, map), done);
}
