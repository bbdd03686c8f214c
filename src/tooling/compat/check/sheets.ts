import path from 'node:path';
import { isFile } from '../../files/paths';
import type { Finder, Resolution, Resolver } from './resolve';

export const STYLE = /\.(css|less|s[ac]ss)$/;

const STRING_OR_COMMENT = /"[^"\n]*"|'[^'\n]*'|url\([^)]*\)|\/\*[^]*?\*\/|\/\/.*/g;
const IMPORT_RULE = /@(?:import|use|forward)\s*(\([^)]*\))?\s*((?:(?:"[^"]*"|'[^']*')\s*,?\s*)+)/g;
const URL_VALUE = /\burl\(\s*["']?([^"')]+)/g;
/** Another host, `public/`, a part of the page, a module of Sass, or a name that only the compiler can work out. */
const NO_FILE = /^([a-z]+:|[/#])|[@#]\{|^[@$][\w-]+\s*(\+|$)/i;

/** The sheets, fonts and pictures that a style sheet cannot be built without. */
export function requestsOfSheet(text: string): string[] {
  const code = text.replace(STRING_OR_COMMENT, (found) => (found.startsWith('/') ? '' : found));
  const sheets = [...code.matchAll(IMPORT_RULE)]
    .filter(([, options]) => !options?.includes('optional'))
    .flatMap(([, , list]) => [...list!.matchAll(/["']([^"']*)["']/g)]);
  return [...sheets, ...code.matchAll(URL_VALUE)]
    .map(([, request]) => request!.trim())
    .filter((request) => !NO_FILE.test(request));
}

const findSheet: Finder = (base) => {
  const partial = path.join(path.dirname(base), `_${path.basename(base)}`);
  return [base, partial, path.join(base, 'index'), path.join(base, '_index')]
    .flatMap((name) => ['', '.scss', '.sass', '.less', '.css'].map((extension) => name + extension))
    .find(isFile);
};

/** In a style sheet, a bare name is first a file beside it and then a package. `~` marks a package. */
export function resolveInSheet(request: string, sheet: string, resolve: Resolver): Resolution {
  if (/^~[^/]/.test(request)) return resolve(request.slice(1), sheet, findSheet);
  const beside = resolve(request.startsWith('.') ? request : `./${request}`, sheet, findSheet);
  if (!beside.missing) return beside;
  const elsewhere = resolve(request, sheet, findSheet);
  return elsewhere.missing && !request.startsWith('@') ? beside : elsewhere;
}
