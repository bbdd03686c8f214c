import path from 'node:path';
import { backupSite, exportSite, importSite } from '../../backend/commands';
import { readEnvironment } from '../../server/environment';
import { createProgress } from './progress';

const dataDir = (): string => readEnvironment({ PORTICO_DATA_DIR: process.env.PORTICO_DATA_DIR }).dataDir;

export async function importContent(exported: string): Promise<void> {
  const { onProgress, end } = createProgress(process.stdout);
  const source = path.resolve(exported);
  const { added, updated, warnings, unknownBlocks } = await importSite({
    dataDir: dataDir(),
    source,
    onProgress,
  }).finally(end);
  for (const warning of warnings) console.warn(`Warning: ${warning}`);
  if (unknownBlocks.length > 0) {
    console.warn(
      'Warning: These block types need an add-on. Without one, visitors see only their text and links:',
    );
    for (const [type, count] of unknownBlocks)
      console.warn(`${String(count).padStart(8)}  ${JSON.stringify(type)}`);
  }
  console.log(`Imported into ${dataDir()}: ${added} added, ${updated} updated.`);
}

export async function exportContent(folder: string): Promise<void> {
  const { onProgress, end } = createProgress(process.stdout);
  const target = path.resolve(folder);
  const { items } = await exportSite({ dataDir: dataDir(), target, onProgress }).finally(end);
  console.log(`Exported ${items} ${items === 1 ? 'item' : 'items'} to ${target}.`);
}

export async function backUp(folder: string): Promise<void> {
  const target = path.resolve(folder);
  await backupSite({ dataDir: dataDir(), target });
  console.log(`Backed up to ${target}. To restore it, point PORTICO_DATA_DIR at a copy of that folder.`);
}
