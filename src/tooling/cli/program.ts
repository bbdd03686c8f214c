import { createRequire } from 'node:module';
import { Command } from 'commander';
import { readManifest } from '../addons/manifest';
import { PACKAGE_ROOT } from '../package-root';

/** Loads a command's code only when it runs: a production install has none of the build's packages. */
function action(file: string, name = file): (...args: unknown[]) => Promise<void> {
  return async (...args) => createRequire(__filename)(`./${file}`)[name](...args);
}

export function createProgram(): Command {
  const program = new Command('portico')
    .version(readManifest(PACKAGE_ROOT).version ?? '')
    .showHelpAfterError();

  program
    .command('build')
    .description('build the site in this folder into build/')
    .option('--fast', 'neither minify nor precompress: for local checks')
    .action(action('build'));

  return program;
}
