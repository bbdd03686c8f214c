import { readFileSync } from 'node:fs';
import { type Layer, shadowFolders } from '../addons/layer';
import { isInside, listFiles, relativePath, SCRIPT } from '../files/paths';
import { PACKAGE_ROOT } from '../package-root';

const NOT_SHIPPED = /\.(test|spec|stories|d)\.\w+$|^(addons|build|dist|locales)\//;
const CORE_WITHOUT_MESSAGES = /^(backend|tooling)\//;

const EDITING_FILE = /(^|\/)(Edit(?![a-z])|[Ss]chema\.|editing\/)/;
/** The registry's defaults name blocks, widgets and screens, which only editors choose from. */
const CORE_FOR_EDITORS = /^(editor|forms|manage|ui\/kit)\/|^config\/(?!site\.)/;

export interface SourceFiles {
  visitor: string[];
  editor: string[];
}

/** The files that may declare a package's messages, by who sees them. Its shadows are not among them. */
export function findSources(layer: Layer): SourceFiles {
  const shadows = shadowFolders(layer);
  const files = listFiles(layer.src).filter((file) => !shadows.some((folder) => isInside(folder, file)));
  return byAudience(layer, layer.src, files);
}

/** A shadow declares its original's messages again, and may add some of its own. */
export function findShadowSources(layer: Layer): SourceFiles {
  return byAudience(layer, layer.root, shadowFolders(layer).flatMap(listFiles));
}

function byAudience(layer: Layer, folder: string, files: string[]): SourceFiles {
  const core = layer.root === PACKAGE_ROOT;
  const sources: SourceFiles = { visitor: [], editor: [] };
  for (const file of files) {
    const name = relativePath(folder, file);
    if (!SCRIPT.test(name) || NOT_SHIPPED.test(name) || (core && CORE_WITHOUT_MESSAGES.test(name))) continue;
    const editor = EDITING_FILE.test(name) || (core && CORE_FOR_EDITORS.test(name));
    sources[editor ? 'editor' : 'visitor'].push(file);
  }
  return sources;
}

/**
 * Tells whether a text stands in quotes in these packages' source. A block's title, or a message of an add-on's
 * shadow, is translated by its text although no template lists it.
 */
export function quotedIn(layers: Layer[]): (text: string) => boolean {
  let source: string | undefined;
  return (text) => {
    source ??= layers
      .flatMap((layer) => [findSources(layer), findShadowSources(layer)])
      .flatMap(({ visitor, editor }) => [...visitor, ...editor])
      .map((file) => readFileSync(file, 'utf8'))
      .join('\n');
    return ['"', "'", '`'].some((quote) => source!.includes(quote + text + quote));
  };
}
