import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { parseAddonRequest } from '../addons/manifest';
import { loadProject } from '../addons/project';
import { findLacks, type Lack, withNeeds } from '../compat/check';
import { createConfigs, runWebpack } from '../razzle/compile';
import { launchChromium } from './browser';
import { failure, type Finding, note, Report } from './findings';
import { startSite } from './site';
import { runTrial } from './trial';

/** Portico's editor has its own frames and toolbars for blocks, so nothing is lost with a shadow of Volto's. */
function findingOf({ kind, message }: Lack): Finding {
  const isHarmless = kind === 'shadow' && /\/Blocks\/(Block|Container)\//.test(message);
  return isHarmless ? note(message) : failure(message);
}

/** Builds the site with the add-on enabled, and with the survey beside its server. `build/` is left alone. */
async function buildWith(listed: string, outDir: string): Promise<typeof import('./survey')> {
  process.env.ADDONS = [process.env.ADDONS, listed].filter(Boolean).join(';');
  const { client, server } = await createConfigs({ fast: true, outDir });
  rmSync(outDir, { recursive: true, force: true });
  await runWebpack(client);
  await runWebpack({
    ...server,
    entry: { ...(server.entry as object), survey: require.resolve('./survey') },
  });
  return createRequire(__filename)(path.join(outDir, 'survey.js'));
}

/** `portico addons --try NAME`. It throws unless every step went well. */
export async function tryAddon(listed: string): Promise<void> {
  const { name } = parseAddonRequest(listed, 'the command line');
  const project = loadProject(process.cwd(), [listed]);
  const layers = withNeeds(name, project);
  const names = layers.map((layer) => layer.name);
  const report = new Report();

  const lacks = findLacks(layers, project);
  report.add('Imports and shadows', lacks.map(findingOf));
  if (lacks.some(({ kind }) => kind !== 'shadow')) throw new Error(`${name} cannot be built.`);

  const browser = await launchChromium(project.root);
  try {
    console.log('Building…');
    const outDir = path.join(project.root, '.cache/try');
    const { survey, sampleOf } = await buildWith(listed, outDir);
    const site = await startSite(outDir);
    try {
      // A shadow can change any block.
      const found = survey(
        names,
        project.shadows.some(({ owner }) => names.includes(owner)),
      );
      await runTrial({ ...found, site, browser, sampleOf, report });
    } finally {
      await site.stop();
    }
  } finally {
    await browser.close();
  }
  if (report.failures > 0) throw new Error(`${name} failed ${report.failures} of the steps above.`);
  console.log(
    `${name} passed every step.${report.noteCount > 0 ? ' The notes say what was not tried.' : ''}`,
  );
}
