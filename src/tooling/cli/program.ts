import { createRequire } from 'node:module';
import { Command } from 'commander';
import { readManifest } from '../addons/manifest';
import { ADD_PACKAGES, WRITE_REPORT } from '../migrate/steps';
import { PACKAGE_ROOT } from '../package-root';
import { addSiteCommands } from './site-commands';

type Action = (...args: unknown[]) => Promise<void>;

/** Loads a command's code only when it runs: a production install has none of the build's packages. */
function load(file: string): Record<string, Action> {
  try {
    return createRequire(__filename)(`./${file}`);
  } catch (cause) {
    const missing = /^Cannot find (?:module|package) '([^.'][^']*)'/.exec((cause as Error).message)?.[1];
    if (!missing) throw cause;
    throw new Error(
      `This command needs the build tools, and "${missing}" is not installed. ` +
        'Run it in a site from "portico create site DIR", after "yarn install" there. ' +
        'In an older site, "portico upgrade TARBALL" brings the tools that are new.',
      { cause },
    );
  }
}

function action(file: string, name = file): Action {
  return async (...args) => load(file)[name]?.(...args);
}

export function createProgram(): Command {
  const program = new Command('portico')
    .version(readManifest(PACKAGE_ROOT).version ?? '')
    .showHelpAfterError();

  program.command('serve').description('serve the prebuilt stock site').action(action('serve'));

  program
    .command('import <dir>')
    .description('add an export of a Plone site (a folder, a ZIP or a JSON file) to the embedded backend')
    .action(action('content', 'importContent'));
  program
    .command('export <dir>')
    .description("write the embedded backend's content in plone.exportimport's format")
    .action(action('content', 'exportContent'));
  program
    .command('backup <dir>')
    .description("copy the embedded backend's data, also while it serves")
    .action(action('content', 'backUp'));
  program
    .command('reset-password <user>')
    .description('give a user of the embedded backend a new password')
    .action(action('reset-password', 'resetPasswordOf'));
  program
    .command('doctor [url]')
    .description('check a running site from outside in, and name a remedy for each finding')
    .action(action('doctor'));

  const create = program.command('create').description('make a site or an add-on');
  addSiteCommands(program, create, {
    createSite: action('create-site', 'createSite'),
    migrate: action('../migrate/migrate', 'migrate'),
    upgrade: action('upgrade'),
  });
  program.command(`${ADD_PACKAGES} <from>`, { hidden: true }).action(action('migration', 'addPackages'));
  program.command(`${WRITE_REPORT} <from>`, { hidden: true }).action(action('migration', 'writeReport'));
  create
    .command('addon <name>')
    .description('make an add-on in addons/, and enable it')
    .action(action('create-addon', 'createAddon'));

  program
    .command('addons')
    .description('show the load order, the shadows, and who set which config key')
    .option('--check [name]', 'say what an installed Volto add-on, or else the whole project, would lack')
    .option('--try <name>', 'build with an installed add-on, use its blocks in Chromium, and say what threw')
    .action(action('addons'));

  program
    .command('i18n')
    .description('extract messages and update the catalogues')
    .argument('[folders...]', 'sites or add-ons; by default this folder and the add-ons that belong to it')
    .option('--check', 'write nothing, and fail if a catalogue is out of date')
    .option('--complete', 'fail if a catalogue lacks a translation')
    .action(action('i18n'));

  program
    .command('develop')
    .description('check out the add-ons in mrs.developer.json')
    .action(action('develop'));

  program
    .command('build')
    .description('build the site in this folder into build/')
    .option('--fast', 'neither minify nor precompress: for local checks')
    .action(action('build'));

  return program;
}
