import { Command } from 'commander';
import { readManifest } from '../addons/manifest';
import { PACKAGE_ROOT } from '../package-root';

/** Each command loads its code when it runs: a production install has none of the build's packages. */
export function createProgram(): Command {
  const program = new Command('portico').version(readManifest(PACKAGE_ROOT).version ?? '').showHelpAfterError();

  program
    .command('build')
    .description('build the site in this folder into build/')
    .option('--fast', 'neither minify nor precompress: for local checks')
    .action(async (options: { fast?: boolean }) => (await import('./build')).build(options));

  return program;
}
