import { NormalModuleReplacementPlugin } from 'webpack';

const STRINGS = /(?<=\/intl\/(?:[\w-]+\/)?)([a-z]{2})-[A-Z]{2}(?=\.m?js$)/;
const ARIA_PACKAGE = /node_modules[\\/]react-(aria|aria-components|stately)[\\/]/;

/** React Aria imports its own strings in 34 languages. Those that the site has no catalogue for get the English. */
export function keepAriaLanguages(tags: string[]): NormalModuleReplacementPlugin {
  const kept = new Set(['en', ...tags.map((tag) => tag.split('-')[0])]);
  return new NormalModuleReplacementPlugin(STRINGS, (data) => {
    if (!ARIA_PACKAGE.test(data.context)) return;
    data.request = data.request.replace(STRINGS, (name, language: string) =>
      kept.has(language) ? name : 'en-US',
    );
  });
}
