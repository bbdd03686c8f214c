import { readManifest } from '../../addons/manifest';
import type { Project } from '../../addons/project';
import { findShadows } from '../../addons/shadows';
import { installFields } from '../../create/site-manifest';
import { listFiles, relativePath } from '../../files/paths';
import { findLocales } from '../../i18n/locales';
import type { Finding } from '../finding';
import { readLockfile } from '../lockfile';
import { planPackages, voltoVersion } from '../packages';
import type { VoltoProject } from '../volto-project';
import { importsFindings } from './imports';
import { codeBlock, type Report, type Section } from './markdown';
import { settingsFindings } from './settings';
import { layersText, porticoText } from './source-text';
import type { Trial } from './trial';
import { variablesFindings } from './variables';

const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;

/** What each add-on and the project bring, in load order. */
function whatRuns(site: Project, { lacks, traced }: Trial, idle: Set<string>): Finding[] {
  return site.layers.map(({ name, root, manifest }) => {
    const blocks = [...(traced?.authors ?? [])]
      .filter(([, authors]) => authors.includes(name))
      .flatMap(([key]) => /^blocks\.blocksConfig\.([^.]+)/.exec(key)?.[1] ?? []);
    const shadows = site.shadows.filter(
      ({ owner, file }) => owner === name && !idle.has(`${name}: ${relativePath(root, file)}`),
    );
    const amounts: Array<[number, string]> = [
      [shadows.length, 'shadow'],
      [findLocales(root).catalogues.length, 'catalogue'],
      [listFiles(`${root}/public`).length, 'public file'],
    ];
    const brought = amounts.filter(([amount]) => amount > 0).map(([amount, noun]) => count(amount, noun));
    const missing = lacks.filter(({ owner }) => owner === name).length;
    const sentences = [
      root !== site.root && `Version ${manifest.version ?? 'unknown'}.`,
      name === site.theme && 'This is the theme.',
      blocks.length > 0 && `It adds or changes the blocks ${[...new Set(blocks)].join(', ')}.`,
      brought.length > 0 && `It brings ${brought.join(', ')}.`,
      missing > 0 ? `It lacks ${count(missing, 'import')}: see below.` : 'It has all that it imports.',
    ];
    return { subject: name, advice: sentences.filter(Boolean).join(' ') };
  });
}

function packagesFindings(site: Project, project: VoltoProject): Finding[] {
  const { dependencies, devDependencies = {} } = readManifest(site.root);
  const listed = { ...dependencies, ...devDependencies };
  const ofEverySite = installFields({ portico: '', tools: '' }).devDependencies;
  const own = project.packages.map(({ name }) => name);
  const forDevelopment = [project, ...project.packages]
    .flatMap(({ manifest }) => Object.keys(manifest.devDependencies ?? {}))
    .filter((name) => !Object.hasOwn(listed, name) && !own.includes(name));
  return [
    ...Object.keys(devDependencies)
      .filter((name) => !Object.hasOwn(ofEverySite, name))
      .map((subject) => ({
        subject,
        advice: 'Added, since code needs it without listing it as a dependency.',
      })),
    ...planPackages(project, readLockfile(project.root)).findings,
    ...forDevelopment.map((subject) => ({
      subject,
      advice: "For development, and left out: the site's code does not import it.",
    })),
  ];
}

function filesFindings({ files, leftBehind, manifest }: VoltoProject): Finding[] {
  const isTest = (file: string): boolean => /\.(test|spec|stories)\.[jt]sx?$/.test(file);
  const carried = [
    'name',
    'version',
    'addons',
    'theme',
    'customizationPaths',
    'resolutions',
    'overrides',
    'pnpm',
  ];
  const described =
    /^(description|author|license|homepage|keywords|private|main|workspaces|packageManager)$|ependencies$/;
  return [
    ...leftBehind,
    ...Object.keys(manifest)
      .filter((key) => !carried.includes(key) && !described.test(key))
      .map((key) => ({
        subject: `"${key}" in package.json`,
        advice: 'Left out. Copy what you still need of it.',
      })),
    ...files.filter(isTest).map((subject) => ({
      subject,
      advice: "Copied, but imports of Volto's modules are not mapped in tests and stories.",
    })),
  ];
}

function summaryOf(project: VoltoProject, { failure, traced }: Trial): string[] {
  const version = voltoVersion(project, readLockfile(project.root));
  const origin = `This site was made from a project on Volto${version ? ` ${version}` : ''}, of which ${count(project.files.length, 'file')} were copied unchanged.`;
  if (!failure) {
    return [
      origin,
      '**It builds, and its add-ons and its config load.** No page was opened: try each block, as a visitor and as an editor.',
    ];
  }
  const unchecked = traced ? '' : ' Its settings were therefore not checked.';
  return [
    origin,
    `**It does not run yet.**${unchecked} Mend this, and migrate again with \`--resume\`:`,
    codeBlock(failure),
  ];
}

/** Everything that an integrator needs to plan the rest of a move. */
export function gatherReport(site: Project, project: VoltoProject, trial: Trial): Report {
  const texts = { portico: porticoText(), layers: layersText(site.layers) };
  const shadows = findShadows(site.layers, site.addons).problems.map(({ owner, file, verdict }) => ({
    subject: `${owner}: ${file}`,
    advice: `This ${verdict}`,
  }));
  const names = site.layers.map(({ name }) => name);
  const sections: Section[] = [
    {
      title: 'What runs',
      intro: 'In the order of loading.',
      findings: whatRuns(site, trial, new Set(shadows.map(({ subject }) => subject))),
    },
    {
      title: 'Imports that are missing',
      intro:
        "A missing file or package fails the build. One of Volto's modules is replaced by a stand-in, which fails only " +
        'the block, slot or request that uses it. Once none is left, remove "portico.missingImports" from package.json.',
      findings: importsFindings(trial.lacks),
    },
    { title: 'Shadows that do not reach the pages', findings: shadows },
    ...(trial.traced
      ? [{ title: 'Settings without effect', findings: settingsFindings(trial.traced, names, texts) }]
      : []),
    { title: 'Variables without effect', findings: variablesFindings(project, texts) },
    { title: 'Packages that changed', findings: packagesFindings(site, project) },
    { title: 'Files that were left or do not run', findings: filesFindings(project) },
  ];
  return { summary: summaryOf(project, trial), sections };
}
