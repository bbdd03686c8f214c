import type { Command } from 'commander';

export interface SiteActions {
  createSite(folder: string): Promise<void>;
  upgrade(tarball: string, options: { install: boolean }): Promise<void>;
}

/** Declares the commands that need no installed package, for the whole program and for `standalone.ts`. */
export function addSiteCommands(program: Command, create: Command, actions: SiteActions): void {
  create
    .command('site <dir>')
    .description('make a site that depends on this Portico')
    .action(actions.createSite);
  program
    .command('upgrade <tarball>')
    .description('move the site in this folder to the Portico in a tarball')
    .option('--no-install', 'change the files, and leave the install to you')
    .action(actions.upgrade);
}
