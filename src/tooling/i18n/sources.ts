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

/** The files that may declare a package's messages, by who sees them. Shadows declare their originals' again. */
export function findSources(layer: Layer): SourceFiles {
  const core = layer.root === PACKAGE_ROOT;
  const shadows = shadowFolders(layer);
  const sources: SourceFiles = { visitor: [], editor: [] };
  for (const file of listFiles(layer.src)) {
    const name = relativePath(layer.src, file);
    if (!SCRIPT.test(name) || NOT_SHIPPED.test(name) || (core && CORE_WITHOUT_MESSAGES.test(name))) continue;
    if (shadows.some((folder) => isInside(folder, file))) continue;
    const editor = EDITING_FILE.test(name) || (core && CORE_FOR_EDITORS.test(name));
    sources[editor ? 'editor' : 'visitor'].push(file);
  }
  return sources;
}
