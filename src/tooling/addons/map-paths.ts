import path from 'node:path';
import { setJsonValue } from '../files/json';
import { isFile, relativePath } from '../files/paths';
import { writeText } from '../files/text';
import { PATHS_FILES, readPathOptions } from './path-mappings';

/** Tells the editor, through `paths`, that a package's source is in a folder of the project. */
export function mapPackagePaths(root: string, name: string, src: string): void {
  const files = PATHS_FILES.map((file) => path.join(root, file));
  if (!files.some(isFile)) writeText(files[0] as string, '{}\n');
  for (const file of files.filter(isFile)) {
    const { baseUrl } = readPathOptions(file);
    const target = `./${relativePath(path.resolve(root, baseUrl), src)}`;
    setJsonValue(file, ['compilerOptions', 'paths', name], [target]);
    setJsonValue(file, ['compilerOptions', 'paths', `${name}/*`], [`${target}/*`]);
  }
}
