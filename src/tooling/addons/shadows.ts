import { readFileSync } from 'node:fs';
import path from 'node:path';
import { voltoShadowAdvice } from '../compat/shadow-advice';
import { isAdapter, voltoShadowTarget } from '../compat/shadows';
import { isThemeShadow } from '../compat/theme/asset-shadows';
import { findModule, isFile, listFiles, relativePath, SCRIPT } from '../files/paths';
import { PACKAGE_NAME, PACKAGE_SRC } from '../package-root';
import { type Layer, shadowFolders } from './layer';
import { MOVED } from './moved';
import { adviceForDeadShadow, NO_MODULE, type Source } from './shadow-hints';

export interface Shadow {
  /** The module that is replaced. */
  target: string;
  file: string;
  /** The name of the add-on or project that brings it. */
  owner: string;
}

/** A shadow that does less than its author meant. */
export interface ShadowProblem {
  owner: string;
  /** From its owner's root. */
  file: string;
  /** What it does and what to do about that, as sentences that follow "The shadow". */
  verdict: string;
}

export interface FoundShadows {
  /** In order, so that the last one of a target wins. */
  shadows: Shadow[];
  problems: ShadowProblem[];
  /** Each problem as a message. */
  warnings: string[];
}

const CORE: Source = { name: PACKAGE_NAME, src: PACKAGE_SRC };
const STYLE = /\.(css|less|s[ac]ss)$/;

/** A script replaces a script and a style sheet a style sheet, whatever their extensions. */
function findOriginal(file: string): string | undefined {
  if (SCRIPT.test(file)) return findModule(file.replace(SCRIPT, ''));
  const styles = ['.css', '.less', '.scss', '.sass'].map((extension) => file.replace(STYLE, extension));
  return [file, ...styles].find(isFile);
}

function findTarget(name: string, sources: Source[]): string | undefined {
  const source = sources.find((candidate) => name.startsWith(`${candidate.name}/`));
  const file = source ? path.join(source.src, name.slice(source.name.length)) : path.join(CORE.src, name);
  const moved = MOVED[relativePath(CORE.src, file).replace(SCRIPT, '')];
  if (moved) return findModule(path.join(CORE.src, moved));
  return findOriginal(file) ?? voltoShadowTarget(name.replace(SCRIPT, ''));
}

/** A file that a script beside it imports is a part of that shadow, and need not replace anything itself. */
function isCompanion(file: string, files: string[]): boolean {
  const request = `./${path.basename(file).replace(SCRIPT, '')}`;
  return files
    .filter((other) => other !== file && SCRIPT.test(other) && path.dirname(other) === path.dirname(file))
    .some((other) => readFileSync(other, 'utf8').split(/['"]/).includes(request));
}

/** The shadows that these layers bring, for Portico's files and for those of `addons`. */
export function findShadows(layers: Layer[], addons: Layer[]): FoundShadows {
  const sources = [CORE, ...addons];
  const shadows: Shadow[] = [];
  const problems: ShadowProblem[] = [];
  for (const layer of layers) {
    for (const folder of shadowFolders(layer)) {
      const files = listFiles(folder).filter((candidate) => !NO_MODULE.test(candidate));
      for (const file of files) {
        const name = relativePath(folder, file);
        const target = findTarget(name, sources);
        const report = (verdict: string): void =>
          void problems.push({ owner: layer.name, file: relativePath(layer.root, file), verdict });
        if (target) shadows.push({ target, file, owner: layer.name });
        if (target && isAdapter(target))
          report(
            `applies where add-ons import that module, but not to Portico's own pages. ${voltoShadowAdvice(name) ?? ''}`.trim(),
          );
        if (!target && !isThemeShadow(name) && !isCompanion(file, files))
          report(`replaces nothing. ${adviceForDeadShadow(name, sources)}`);
      }
    }
  }
  const warnings = problems.map(({ owner, file, verdict }) => `The shadow ${file} of ${owner} ${verdict}`);
  return { shadows, problems, warnings };
}

/** What `importer` gets for `target`: the last shadow, or the one before it if the importer is one itself. */
export function resolveShadow(shadows: Shadow[], target: string, importer: string): string {
  const chain = [target, ...shadows.filter((shadow) => shadow.target === target).map(({ file }) => file)];
  const position = chain.indexOf(importer);
  return chain.at(position > 0 ? position - 1 : -1) ?? target;
}
