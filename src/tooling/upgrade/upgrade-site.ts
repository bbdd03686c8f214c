import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { run } from '../../../bin/yarn';
import { installFields } from '../create/site-manifest';
import { toolRanges } from '../create/tools';
import { packTools, vendorPortico } from '../create/vendor';
import { readJson, setJsonValue } from '../files/json';
import { isFile, isInside, relativePath } from '../files/paths';
import { writeText } from '../files/text';
import { PACKAGE_NAME, TOOLS_PACKAGE } from '../package-root';
import { installCommand } from './install-command';
import { describeChanges, planManifest, sourcesOf } from './manifest-changes';
import { withLogFilters } from './yarn-settings';

/** Gives a function that puts these files back as they are now. */
function remember(files: string[]): () => void {
  const contents = files.map((file) => [file, isFile(file) && readFileSync(file)] as const);
  return () => {
    for (const [file, bytes] of contents) {
      if (bytes) writeFileSync(file, bytes);
      else rmSync(file, { force: true });
    }
  };
}

/** The file of a source such as `file:vendor/x.tgz`. A tarball outside `vendor/` is not the site's to remove. */
function vendoredFile(root: string, source = ''): string[] {
  const file = path.resolve(root, source.replace(/^file:/, ''));
  return isInside(path.join(root, 'vendor'), file) && isFile(file) ? [file] : [];
}

function install(root: string): void {
  const command = installCommand(root);
  if (run(command, root) !== 0) throw new Error(`"${command}" failed.`);
}

/**
 * Moves the site in `root` to this Portico, of which `tarball` is the package, and prints what that changed. If a step
 * fails, the site's own files are put back.
 */
export async function upgradeSite(
  root: string,
  tarball: string,
  options: { install: boolean },
): Promise<void> {
  const at = (name: string): string => path.join(root, name);
  const manifest = isFile(at('package.json')) ? readJson<Record<string, unknown>>(at('package.json')) : {};
  const sources = sourcesOf(manifest);
  if (!sources.portico) throw new Error(`${root} is no site: no package.json there lists ${PACKAGE_NAME}.`);

  const portico = await vendorPortico(readFileSync(tarball));
  const tools = await packTools();
  const wanted = installFields({ portico: portico.path, tools: tools.path });
  const { changes, kept } = planManifest(manifest, wanted, toolRanges());
  const yarnSettings = withLogFilters(at('.yarnrc.yml'));
  const added = [portico, tools].filter(
    (file) => !isFile(at(file.path)) || !readFileSync(at(file.path)).equals(file.bytes),
  );
  const replaced = [sources.portico, sources.tools]
    .flatMap((source) => vendoredFile(root, source))
    .filter((file) => file !== at(portico.path) && file !== at(tools.path));

  const touched = [
    'package.json',
    '.yarnrc.yml',
    'yarn.lock',
    'package-lock.json',
    ...added.map((file) => file.path),
  ];
  const restore = remember(touched.map(at));
  try {
    mkdirSync(at('vendor'), { recursive: true });
    for (const file of added) writeFileSync(at(file.path), file.bytes);
    for (const change of changes) setJsonValue(at('package.json'), change.at, change.to);
    if (yarnSettings) writeText(at('.yarnrc.yml'), yarnSettings);
    if (options.install) install(root);
  } catch (cause) {
    restore();
    const remedy = "The site's files are as they were. Install again, to put node_modules back as well.";
    throw new Error(`${(cause as Error).message} ${remedy}`, { cause });
  }
  for (const file of replaced) rmSync(file);

  const lines = [
    ...added.map((file) => `${file.path}: added`),
    ...replaced.map((file) => `${relativePath(root, file)}: removed`),
    ...describeChanges(changes).map((line) => `package.json: ${line}`),
    ...(yarnSettings ? [".yarnrc.yml: added a filter for the warning on the tools' own peers"] : []),
  ];
  console.log(
    lines.length > 0 ? ['Upgraded the site.', ...lines].join('\n  ') : 'The site has this Portico already.',
  );
  if (kept.length > 0) {
    console.log(`Kept in your own versions, though ${TOOLS_PACKAGE} has them too: ${kept.join(', ')}.`);
  }
  if (lines.length > 0)
    console.log(options.install ? 'Now build the site again.' : 'Now install, and build the site again.');
}
