import type { LoaderContext } from 'webpack';

export interface ListOptions {
  before: string[];
  after: string[];
}

/** Imports modules before and after those of the add-ons, which also decides the order of their style sheets. */
export default function themeListLoader(this: LoaderContext<ListOptions>, list: string): string {
  const { before, after } = this.getOptions();
  const imports = (files: string[]): string[] => files.map((file) => `import ${JSON.stringify(file)};`);
  return [...imports(before), list, ...imports(after)].join('\n');
}
