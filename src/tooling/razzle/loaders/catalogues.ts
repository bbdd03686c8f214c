import { existsSync } from 'node:fs';
import type { LoaderContext } from 'webpack';
import type { CataloguePart } from '../../../i18n/catalogues';
import { localesFolder } from '../../i18n/locales';
import { editorOnlyIds, languagesOf, mergeCatalogues } from '../../i18n/merge';

const PARTS: CataloguePart[] = ['visitor', 'editor'];
const quote = JSON.stringify;

function inPart(
  messages: Map<string, string>,
  part: string,
  forEditors: Set<string>,
): Array<[string, string]> {
  return [...messages].filter(([id]) => forEditors.has(id) === (part === 'editor'));
}

function listCatalogues(roots: string[]): string {
  const forEditors = editorOnlyIds(roots);
  const languages = languagesOf(roots).flatMap((language) => {
    const messages = mergeCatalogues(roots, language);
    const filled = PARTS.filter((part) => inPart(messages, part, forEditors).length > 0);
    const loaders = PARTS.map((part) => {
      const chunk = `/* webpackChunkName: "locale-${language}-${part}" */`;
      const request = quote(`./catalogues.ts?language=${language}&part=${part}`);
      return `${part}: ${filled.includes(part) ? `() => import(${chunk} ${request}).then(unwrap)` : 'nothing'}`;
    });
    return filled.length > 0 ? `${quote(language)}: { ${loaders.join(', ')} },` : [];
  });
  return [
    'const unwrap = (module) => module.default;',
    'const nothing = async () => ({});',
    'export const catalogues = {',
    ...languages,
    '};',
  ].join('\n');
}

/** Writes `src/i18n/catalogues.ts` from the `.po` files, and with a query one part of one language. */
export default function loadCatalogues(this: LoaderContext<{ roots: string[] }>): string {
  const { roots } = this.getOptions();
  for (const folder of roots.map(localesFolder)) {
    if (existsSync(folder)) this.addContextDependency(folder);
    else this.addMissingDependency(folder);
  }
  const { language, part } = Object.fromEntries(new URLSearchParams(this.resourceQuery));
  if (!language || !part) return listCatalogues(roots);
  const messages = inPart(mergeCatalogues(roots, language), part, editorOnlyIds(roots));
  return `export default JSON.parse(${quote(quote(Object.fromEntries(messages)))});`;
}
