import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { loadProject } from './addons/project';

/** For eslint-plugin-import-x's `resolver-next`: finds what an import names as the build does. */
export function createImportResolver(root: string): ReturnType<typeof createTypeScriptImportResolver> {
  return createTypeScriptImportResolver({ alias: loadProject(root).aliases });
}
