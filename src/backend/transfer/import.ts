import fs from 'node:fs/promises';
import path from 'node:path';
import { operatorOf } from '../open';
import { removeUntouchedStarter } from '../starter/feature';
import { blobPath, draftPath, eachBlob, syncToDisk } from '../store/blobs';
import type { Site } from '../types';
import { STATES } from '../workflow/definition';
import { applyItem } from './apply-item';
import { PRINCIPALS_FILE } from './layout';
import { importPrincipals } from './principals';
import type { Reader } from './read-fields';
import { transfersOf } from './side-files';
import { blame, type Source } from './source';
import { type Progress, Stage, type StagedItem } from './stage';
import { installTypes, readNewTypes } from './type-files';

export interface ImportReport {
  added: number;
  updated: number;
  /** What the export holds that works differently here. */
  warnings: string[];
}

function* warningsAbout({ types }: Site, { item, metadata }: StagedItem): Generator<string> {
  if (!types.has(item.type))
    yield `The type "${item.type}" is not declared here. Its items keep their fields and are edited as pages.`;
  if (item.state && !Object.hasOwn(STATES, item.state))
    yield `The state "${item.state}" is unknown here. Its items are treated as private.`;
  // The root's are Plone's own defaults.
  if (metadata.local_permissions && item.path !== '')
    yield 'Some items have permission settings of their own, which are kept but have no effect here. Check who can see them.';
}

async function inFile(file: string, work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    throw blame(file, error);
  }
}

async function adoptBlobs(stagingDir: string, dataDir: string): Promise<void> {
  const folders = new Set<string>();
  for await (const hash of eachBlob(stagingDir)) {
    const target = blobPath(dataDir, hash);
    if (!folders.has(path.dirname(target))) await fs.mkdir(path.dirname(target), { recursive: true });
    folders.add(path.dirname(target)).add(path.join(dataDir, 'blobs'));
    await fs.rename(blobPath(stagingDir, hash), target);
  }
  for (const folder of folders) await syncToDisk(folder);
}

async function apply(
  reader: Reader,
  stage: Stage,
  onProgress: (progress: Progress) => void,
): Promise<ImportReport> {
  const { site, source } = reader;
  const actor = { ...operatorOf(site), importing: true };
  const counts = { added: 0, updated: 0 };
  const warnings = new Set<string>();
  removeUntouchedStarter(actor, stage.hasRoot());
  if (source.has(PRINCIPALS_FILE)) {
    await inFile(PRINCIPALS_FILE, async () => importPrincipals(reader, await source.read(PRINCIPALS_FILE)));
  }
  for await (const staged of stage.items()) {
    await inFile(staged.file, () => (counts[applyItem(actor, staged)] += 1));
    for (const warning of warningsAbout(site, staged)) warnings.add(warning);
    onProgress({ done: counts.added + counts.updated, total: stage.total, step: 'Saving' });
  }
  for (const { file, read } of transfersOf(site)) {
    if (source.has(file)) await inFile(file, async () => read(actor, await source.read(file)));
  }
  return { ...counts, warnings: [...warnings] };
}

/**
 * Reads the whole export into a scratch folder first, and then writes it in one transaction. So a running
 * server shows the old site until it shows all of the new, and its own writes wait only for the second step.
 */
export async function importInto(
  site: Site,
  source: Source,
  onProgress: (progress: Progress) => void,
): Promise<ImportReport> {
  const newTypes = await readNewTypes(site, source);
  const types = new Map([...site.types, ...newTypes.map(({ type }) => [type.id, type] as const)]);
  const stagingDir = await draftPath(site.dataDir);
  await fs.mkdir(stagingDir);
  const reader = { site: { ...site, types }, source, stagingDir };
  const stage = new Stage(reader);
  try {
    await stage.load(onProgress);
    return await site.db.longTransaction(async () => {
      const report = await apply(reader, stage, onProgress);
      await adoptBlobs(stagingDir, site.dataDir);
      await installTypes(site, newTypes);
      for (const { type } of newTypes)
        report.warnings.push(
          `The type "${type.id}" was added. A server that is running needs a restart to use it.`,
        );
      return report;
    }, 'write');
  } finally {
    stage.close();
    await fs.rm(stagingDir, { recursive: true, force: true });
  }
}
