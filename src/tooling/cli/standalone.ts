// The package ships this file as one script with all that it imports: see `pack/standalone.ts`.
import { Command } from 'commander';
import { migrate } from '../migrate/migrate';
import { upgradeSite } from '../upgrade/upgrade-site';
import { createSite } from './create-site';
import { runProgram } from './run';
import { addSiteCommands } from './site-commands';
import { TAKE_OVER, upgrade } from './upgrade';

const program = new Command('portico').showHelpAfterError();
addSiteCommands(program, program.command('create'), { createSite, migrate, upgrade });
program
  .command(`${TAKE_OVER} <tarball>`, { hidden: true })
  .option('--no-install')
  .action((tarball: string, options: { install: boolean }) => upgradeSite(process.cwd(), tarball, options));
runProgram(program);
