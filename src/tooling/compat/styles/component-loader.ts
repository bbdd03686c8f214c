import type { LoaderContext } from 'webpack';
import { SEMANTIC_COMPONENT, sheetOf, sheetsForComponent } from './semantic';

/** Ties each of Semantic's components to its own sheets, so that a site gets the CSS of those it uses. */
export default function semanticComponentLoader(this: LoaderContext<object>, code: string): string {
  const sheets = sheetsForComponent(SEMANTIC_COMPONENT.exec(this.resourcePath)?.[1] ?? '').map(sheetOf);
  const commonJs = this.resourcePath.includes('commonjs');
  return [code, ...sheets.map((sheet) => (commonJs ? `require("${sheet}");` : `import "${sheet}";`))].join(
    '\n',
  );
}
