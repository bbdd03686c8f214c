import path from 'node:path';
import type { Project } from '../../addons/project';
import { loadAsServerModule } from '../../addons/server-module';
import type { Lack } from '../../compat/check';
import { setJsonValue } from '../../files/json';
import { isInside, relativePath } from '../../files/paths';
import { compile } from '../../razzle/compile';
import { lacksOfSite } from '../add-packages';
import type * as Trace from './trace-settings';

/** What came of building a site and of running its loaders. */
export interface Trial {
  lacks: Lack[];
  /** The message of the step that failed. */
  failure?: string;
  /** Absent where the site did not get that far. */
  traced?: Trace.TracedSettings;
}

const MISSING_EXPORT = /^(\S+) \S+\nexport '([^']+)' .*? was not found in '([^']+)'/gm;

/** The exports that a build missed in packages, which only webpack looks into. */
export function lacksInWarnings(warnings: string, { root, layers }: Project): Lack[] {
  return [...warnings.matchAll(MISSING_EXPORT)].map(([, importer = '', name, request]) => {
    const at = path.resolve(root, importer);
    const owner = layers.find((layer) => isInside(layer.root, at)) ?? layers.at(-1)!;
    const file = relativePath(owner.root, at);
    const message = `${owner.name} imports, in ${file}, the export "${name}" of "${request}", which has no such export.`;
    return { kind: 'export', owner: owner.name, file, message };
  });
}

/** Runs work, and keeps its warnings from the terminal: the report lists them in better order. */
async function collectingWarnings(warnings: string[], work: () => Promise<void>): Promise<void> {
  const { warn } = console;
  console.warn = (text: unknown) => void warnings.push(String(text));
  try {
    await work();
  } finally {
    console.warn = warn;
  }
}

/** Runs a site's loaders and builds it. It leaves the site set to build without the imports that it lacks, if any. */
export async function trySite(site: Project): Promise<Trial> {
  const manifest = path.join(site.root, 'package.json');
  setJsonValue(manifest, ['portico', 'missingImports'], 'warn');
  const trial: Trial = { lacks: lacksOfSite(site).filter(({ kind }) => kind !== 'shadow') };
  const warnings: string[] = [];
  await collectingWarnings(warnings, async () => {
    trial.traced = (
      await loadAsServerModule<typeof Trace>(require.resolve('./trace-settings'))
    ).traceSettings();
    await compile({ fast: true, outDir: path.join(site.root, '.cache/migration') });
  }).catch((error: Error) => (trial.failure = error.message));
  const all = [...trial.lacks, ...lacksInWarnings(warnings.join('\n'), site)];
  trial.lacks = [...new Map(all.map((lack) => [lack.message, lack])).values()];
  if (trial.lacks.length === 0) setJsonValue(manifest, ['portico'], undefined);
  return trial;
}
