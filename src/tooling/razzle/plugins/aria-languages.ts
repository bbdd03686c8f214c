import path from 'node:path';
import type { Plugin } from 'esbuild';
import { NormalModuleReplacementPlugin } from 'webpack';
import type { Project } from '../../addons/project';
import { catalogueRoots, languagesOf } from '../../i18n/merge';

const STRINGS = /\/intl\/(?:[\w-]+\/)?([a-z]{2})-[A-Z]{2}\.m?js$/;
const ARIA_PACKAGE = /node_modules[\\/]react-(aria|aria-components|stately)[\\/]/;

/**
 * React Aria imports its own strings in 34 languages. Those that the site has no catalogue for get the English,
 * in both bundlers alike, or the server's markup would differ from the browser's.
 */
export function keepAriaLanguages(project: Project): {
  webpack: NormalModuleReplacementPlugin;
  esbuild: Plugin;
} {
  const kept = new Set(['en', ...languagesOf(catalogueRoots(project)).map((tag) => tag.split('-')[0])]);

  function replace(request: string, folder: string): string | undefined {
    const unwanted = ARIA_PACKAGE.test(folder) && !kept.has(STRINGS.exec(request)?.[1]);
    return unwanted ? request.replace(/[a-z]{2}-[A-Z]{2}(?=\.m?js$)/, 'en-US') : undefined;
  }

  return {
    webpack: new NormalModuleReplacementPlugin(STRINGS, (data) => {
      data.request = replace(data.request, data.context) ?? data.request;
    }),
    esbuild: {
      name: 'aria-languages',
      setup: (build) =>
        build.onResolve({ filter: STRINGS }, ({ path: request, resolveDir }) => {
          const english = replace(request, resolveDir);
          return english ? { path: path.resolve(resolveDir, english) } : undefined;
        }),
    },
  };
}
