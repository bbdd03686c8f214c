import type { Options, ParserConfig, ReactConfig } from '@swc/core';

/** How a source file is compiled, in the build and in tests alike. Add-ons have JSX in `.js` files. */
export function swcOptions(extension: string, react: ReactConfig = {}): Options {
  const parser: ParserConfig = extension.startsWith('.ts')
    ? { syntax: 'typescript', tsx: extension === '.tsx' }
    : { syntax: 'ecmascript', jsx: true, exportDefaultFrom: true };
  return {
    swcrc: false,
    jsc: { target: 'es2022', parser, transform: { react: { runtime: 'automatic', ...react } } },
  };
}
