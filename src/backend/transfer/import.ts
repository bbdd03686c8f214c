import fs from 'node:fs/promises';
import path from 'node:path';
import { operatorOf } from '../open';
import { isUnused, removeUntouchedStarter } from '../starter/feature';
import { blobPath, draftPath, eachBlob, syncToDisk } from '../store/blobs';
import type { Site } from '../types';
import { applyItem } from './apply-item';
import { PRINCIPALS_FILE } from './layout';
import type { OpenExport } from './open-export';
import { importPrincipals } from './principals';
import type { Reader } from './read-fields';
import { Findings } from './report';
import { transfersOf } from './side-files';
import { BadExport, inFile, type Source } from './source';
import { type Progress, Stage } from './stage';
import { installTypes, readNewTypes } from './type-files';

export interface ImportReport {
  added: number;
  updated: number;
  /** What the export holds that works differently here. */
  warnings: string[];
  /** The types of blocks that need an add-on, each with its number of blocks. */
  unknownBlocks: Array<[type: string, count: number]>;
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
  const findings = new Findings(site);
  removeUntouchedStarter(actor, stage.hasRoot());
  if (source.has(PRINCIPALS_FILE)) {
    await inFile(PRINCIPALS_FILE, async () => importPrincipals(reader, await source.read(PRINCIPALS_FILE)));
  }
  for await (const staged of stage.items()) {
    await inFile(staged.file, () => (counts[applyItem(actor, staged)] += 1));
    findings.note(staged);
    onProgress({ done: counts.added + counts.updated, total: stage.total, step: 'Saving' });
  }
  for (const { file, read } of transfersOf(site)) {
    if (source.has(file)) await inFile(file, async () => read(actor, await source.read(file)));
  }
  return { ...counts, warnings: findings.all(), unknownBlocks: findings.unknownBlocks() };
}

/**
 * Reads the whole export into a scratch folder first, and then writes it in one transaction. So a running
 * server shows the old site until it shows all of the new, and its own writes wait only for the second step.
 */
async function importSource(
  site: Site,
  source: Source,
  stagingDir: string,
  onProgress: (progress: Progress) => void,
): Promise<ImportReport> {
  const newTypes = await readNewTypes(site, source);
  const types = new Map([...site.types, ...newTypes.map(({ type }) => [type.id, type] as const)]);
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
  }
}

export async function importInto(
  site: Site,
  open: OpenExport,
  onProgress: (progress: Progress) => void,
): Promise<ImportReport> {
  const stagingDir = await draftPath(site.dataDir);
  await fs.mkdir(stagingDir);
  try {
    const { source, warnings, originOf } = await open({
      scratchDir: stagingDir,
      needsRoot: isUnused(site.db),
    });
    const report = await importSource(site, source, stagingDir, onProgress).catch((error: unknown) => {
      throw error instanceof BadExport
        ? new BadExport(originOf(error.file), error.reason, { cause: error.cause })
        : error;
    });
    return { ...report, warnings: [...warnings, ...report.warnings] };
  } finally {
    await fs.rm(stagingDir, { recursive: true, force: true });
  }
}
