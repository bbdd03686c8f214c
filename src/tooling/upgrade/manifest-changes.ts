import { isDeepStrictEqual } from 'node:util';
import type { InstallFields } from '../create/site-manifest';
import { isRecord } from '../files/json';
import { PACKAGE_NAME, TOOLS_PACKAGE } from '../package-root';
import firstRelease from './first-release.json';

/** One value in a `package.json`. Without `to` it is removed, and without `from` it is new. */
export interface Change {
  at: string[];
  from?: unknown;
  to?: unknown;
}

export interface ManifestChanges {
  changes: Change[];
  /** Packages of `portico-tools` that the owner has listed in a version of their own, as `name range`. */
  kept: string[];
}

type Fields = Record<string, unknown>;

const LISTS = ['dependencies', 'devDependencies'];

const fieldOf = (manifest: Fields, field: string): Fields =>
  isRecord(manifest[field]) ? manifest[field] : {};

/** Sites of the first release list each tool themselves. `first-release.json` has what they were given. */
function removals(manifest: Fields, wanted: InstallFields, tools: Record<string, string>): ManifestChanges {
  const given: Fields = firstRelease.devDependencies;
  const listed = Object.entries(fieldOf(manifest, 'devDependencies')).filter(
    ([name]) =>
      (name in given || name in tools) && !(name in wanted.devDependencies || name in wanted.dependencies),
  );
  const isOurs = ([name, range]: [string, unknown]): boolean =>
    range === given[name] || range === tools[name];
  const packages = listed.filter(isOurs);
  // An override such as `$webpack` refers to a listed package, and npm refuses it without one.
  const overrides = Object.entries(fieldOf(manifest, 'overrides')).filter(([, value]) =>
    packages.some(([name]) => value === `$${name}`),
  );
  return {
    changes: [
      ...packages.map(([name, from]) => ({ at: ['devDependencies', name], from })),
      ...overrides.map(([name, from]) => ({ at: ['overrides', name], from })),
    ],
    kept: listed.filter((entry) => !isOurs(entry)).map((entry) => entry.join(' ')),
  };
}

/** A package stays in the list that its owner put it in. Its range follows Portico's, whose build needs that one. */
function packageUpdates(manifest: Fields, wanted: InstallFields): Change[] {
  return (['dependencies', 'devDependencies'] as const).flatMap((usual) =>
    Object.entries(wanted[usual]).map(([name, to]) => {
      const list = LISTS.find((field) => name in fieldOf(manifest, field)) ?? usual;
      return { at: [list, name], from: fieldOf(manifest, list)[name], to };
    }),
  );
}

function settingUpdates(manifest: Fields, wanted: InstallFields): Change[] {
  const set = (field: keyof InstallFields): Change[] =>
    Object.entries(wanted[field]).map(([name, to]) => {
      const from = fieldOf(manifest, field)[name];
      // npm's overrides for one package are an object, which may have keys of the owner's. A version goes under `.`.
      const others = typeof from === 'string' ? { '.': from } : (from ?? {});
      return { at: [field, name], from, to: isRecord(to) ? { ...others, ...to } : to };
    });
  // Whether a script may run is for the owner to say, where they have.
  const scripts = [...set('allowScripts'), ...set('dependenciesMeta')].filter(
    ({ from }) => from === undefined,
  );
  return [...set('overrides'), ...set('resolutions'), ...scripts];
}

/** What makes a site's `package.json` install `wanted`, and leaves all that its owner has added. */
export function planManifest(
  manifest: Fields,
  wanted: InstallFields,
  tools: Record<string, string>,
): ManifestChanges {
  const { changes: removed, kept } = removals(manifest, wanted, tools);
  const updated = [...packageUpdates(manifest, wanted), ...settingUpdates(manifest, wanted)];
  return { changes: [...updated.filter(({ from, to }) => !isDeepStrictEqual(from, to)), ...removed], kept };
}

/** Where a site has its two packages from, such as `file:vendor/portico-cms-0.1.0.tgz`. */
export function sourcesOf(manifest: Fields): { portico?: string; tools?: string } {
  const listed: Fields = Object.assign({}, ...LISTS.map((field) => fieldOf(manifest, field)));
  const source = (name: string): string | undefined =>
    typeof listed[name] === 'string' ? listed[name] : undefined;
  return { portico: source(PACKAGE_NAME), tools: source(TOOLS_PACKAGE) };
}

/** A line for each changed value, and one for all that a field gained or lost. */
export function describeChanges(changes: Change[]): string[] {
  const show = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));
  const lines = changes
    .filter(({ from, to }) => from !== undefined && to !== undefined)
    .map(({ at, from, to }) => `changed ${at.join('.')} from ${show(from)} to ${show(to)}`);
  for (const field of new Set(changes.map(({ at }) => at[0]))) {
    const lacking = (side: 'from' | 'to'): string =>
      changes
        .flatMap((change) => (change.at[0] === field && change[side] === undefined ? change.at[1] : []))
        .join(', ');
    if (lacking('from')) lines.push(`added to ${field}: ${lacking('from')}`);
    if (lacking('to')) lines.push(`removed from ${field}: ${lacking('to')}`);
  }
  return lines;
}
