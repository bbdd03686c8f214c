import type { Command } from 'commander';
import type { MigrateOptions } from '../migrate/migrate';

export interface SiteActions {
  createSite(folder: string): Promise<void>;
  migrate(from: string, to: string, options: MigrateOptions): Promise<void>;
  upgrade(tarball: string, options: { install: boolean }): Promise<void>;
}

/** Declares the commands that need no installed package, for the whole program and for `standalone.ts`. */
export function addSiteCommands(program: Command, create: Command, actions: SiteActions): void {
  create
    .command('site <dir>')
    .description('make a site that depends on this Portico')
    .action(actions.createSite);
  program
    .command('migrate <from> <to>')
    .description('make a site from a Volto project, and report what does not run')
    .option('--no-install', 'leave the install to you')
    .option('--resume', 'go on with the site that an earlier run made, and report anew')
    .action(actions.migrate);
  program
    .command('upgrade <tarball>')
    .description('move the site in this folder to the Portico in a tarball')
    .option('--no-install', 'change the files, and leave the install to you')
    .action(actions.upgrade);
}
