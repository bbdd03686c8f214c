// Compares volto-light-theme on Portico with the same theme on Volto, and fails if a target is missed.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { withBrowser } from '../support/browser';
import { type Project, withFrontends } from '../support/frontends';
import { REPORT_HEAD } from '../support/report';
import { compareCpu, compareScripts } from './cost';
import { compareLooks, publicPages } from './looks';

const SITE = path.resolve(__dirname, '../../tests/light-theme');
const MEASURES = ['looks', 'scripts', 'cpu'];

const USAGE = `Usage: yarn bench:light-theme --plone URL --volto DIR [--only NAME,NAME] [--out DIR] [--pages PATTERN]

  --plone   a Plone site on this machine with the demo content
  --volto   a built Volto project with the add-ons of tests/light-theme
  --only    some of: ${MEASURES.join(', ')}
  --out     where screenshots go. Volto's are taken once, and reused (default: .cache/light-theme)
  --pages   a regular expression for the paths whose looks are compared (default: all)`;

async function main(): Promise<void> {
  const text = { type: 'string' } as const;
  const { values } = parseArgs({ options: { plone: text, volto: text, only: text, out: text, pages: text } });
  const { plone = '', volto, out = '.cache/light-theme' } = values;
  const chosen = values.only?.split(',') ?? MEASURES;
  const onLoopback = /^http:\/\/(127\.0\.0\.1|localhost)[:/]/.test(plone);
  if (!volto || !onLoopback || chosen.some((name) => !MEASURES.includes(name))) throw new Error(USAGE);
  const projects: Project[] = [
    { name: 'portico', root: SITE },
    { name: 'volto', root: path.resolve(volto) },
  ];
  const unbuilt = projects.find(({ root }) => !existsSync(path.join(root, 'build/server.js')));
  if (unbuilt) throw new Error(`${unbuilt.root} has no build. "yarn test:light-theme" makes Portico's.`);
  const pages = (await publicPages(plone)).filter((page) => new RegExp(values.pages ?? '').test(page));
  if (pages.length === 0) throw new Error(`${plone} has no such pages.`);

  const met: Record<string, boolean> = {};
  await withBrowser((browser) =>
    withFrontends(projects, plone, {}, async (frontends) => {
      if (chosen.includes('looks')) met.looks = await compareLooks(browser, frontends, pages, out);
      console.log(REPORT_HEAD);
      if (chosen.includes('scripts')) met.scripts = await compareScripts(browser, frontends);
    }),
  );
  if (chosen.includes('cpu')) met.cpu = await compareCpu(projects, plone, 5);
  const missed = chosen.filter((name) => !met[name]);
  if (missed.length > 0) throw new Error(`Missed: ${missed.join(', ')}.`);
}

// Leaving through `exit` ends the servers that are still running.
process.once('SIGINT', () => process.exit(130));
process.once('SIGTERM', () => process.exit(143));
main().then(
  () => process.exit(0),
  (error: Error) => {
    console.error(error.message);
    process.exit(1);
  },
);
