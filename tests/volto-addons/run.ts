// Installs the add-ons, builds the two sites, starts Plone and runs the journeys. Arguments go to Playwright.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { startProcess } from '../support/process';

const SITE = __dirname;
const ROOT = path.resolve(SITE, '../..');
const PYTHON_HALVES = [
  'collective.volto.formsupport[honeypot]==3.3.3',
  'collective.volto.dropdownmenu==1.3.2',
  'collective.volto.subsites==1.5.1',
  'plonegovbr.socialmedia==3.0.0',
];

function run(command: string, args: string[], env = {}, cwd = SITE) {
  execFileSync(command, args, { cwd, stdio: 'inherit', env: { ...process.env, ...env } });
}

function startPlone() {
  const halves = PYTHON_HALVES.flatMap((half) => [
    `--with=${half}`,
    `--profile=${/[\w.]+/.exec(half)![0]}:default`,
  ]);
  const cli = [process.execPath, '--import', 'tsx', 'src/tooling/plone/cli.ts'];
  const options = ['--fresh', '--port=0', `--dir=${path.join(SITE, '.plone')}`, ...halves];
  return startProcess([...cli, ...options], /Plone is serving at (\S+)\n/, {
    cwd: ROOT,
    env: { HONEYPOT_FIELD: 'protected_1' },
  });
}

async function main() {
  // Plone installs and starts while the site is built.
  const starting = process.env.VOLTO_PLONE_URL ? undefined : startPlone();
  try {
    run('yarn', ['install', '--immutable']);
    run(process.execPath, [path.join(ROOT, 'bin/portico.js'), 'build']);
    run(
      process.execPath,
      [path.join(ROOT, 'bin/portico.js'), 'build', '--fast'],
      {},
      path.join(SITE, 'second'),
    );
    const PLONE_URL = process.env.VOLTO_PLONE_URL ?? (await starting)!.url;
    run(process.execPath, [require.resolve('@playwright/test/cli'), 'test', ...process.argv.slice(2)], {
      PLONE_URL,
    });
  } finally {
    await (await starting)?.stop();
  }
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
