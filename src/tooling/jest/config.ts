import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Config } from 'jest';
import type { Aliases } from '../addons/path-mappings';
import { loadProject } from '../addons/project';
import { escapePattern, packagePattern } from '../razzle/source';
import { swcOptions } from '../swc';

/** These packages ship as ES modules alone, so Jest has to compile them too. */
const ES_MODULES = [
  ['@formatjs', 'intl-messageformat', 'react-intl'],
  ['dom-serializer', 'domelementtype', 'domhandler', 'domutils', 'entities', 'htmlparser2'],
  ['gettext-parser', 'jose', 'marked', 'nodemailer', 'p-limit', 'yocto-queue'],
].flat();

function mapAliases(aliases: Aliases): Record<string, string[]> {
  const mappings = Object.entries(aliases).map(([name, targets]) =>
    name.endsWith('$')
      ? [`^${escapePattern(name.slice(0, -1))}$`, targets]
      : [`^${escapePattern(name)}(/.*|)$`, targets.map((target) => `${target}$1`)],
  );
  return Object.fromEntries(mappings);
}

/** What a project's `jest.config.js` exports. It compiles and resolves as the build does, but without shadows. */
export function createJestConfig(root: string): Config {
  const project = loadProject(root);
  const compile = (extension: string): [string, Record<string, unknown>] => [
    require.resolve('@swc/jest'),
    { ...swcOptions(extension) },
  ];
  return {
    rootDir: project.root,
    roots: ['src', 'addons'].map((folder) => path.join(project.root, folder)).filter(existsSync),
    testMatch: ['**/*.test.{js,jsx,ts,tsx}'],
    transform: { '\\.ts$': compile('.ts'), '\\.tsx$': compile('.tsx'), '\\.(jsx?|mjs)$': compile('.jsx') },
    transformIgnorePatterns: [
      `(?!.*/node_modules/(${ES_MODULES.join('|')})/)${packagePattern(project).source}`,
    ],
    moduleNameMapper: {
      '\\.(css|less|s[ac]ss)$': require.resolve('./empty'),
      '\\.(png|jpe?g|gif|webp|avif|svg|woff2?)$': require.resolve('./asset'),
      ...mapAliases(project.aliases),
    },
    modulePaths: [path.join(project.root, 'node_modules')],
    setupFiles: [require.resolve('./globals')],
  };
}
