import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { withDraftFolder } from '../files/draft-folder';
import { STANDALONE_SCRIPT } from '../package-root';
import { unpackPortico } from '../upgrade/unpack';

/** The hidden command by which one release hands an upgrade to another. Every later release must keep it. */
export const TAKE_OVER = 'take-over-upgrade';

/** Only the Portico in the tarball knows what its sites need, so that one does the work. */
export async function upgrade(tarball: string, { install }: { install: boolean }): Promise<void> {
  const file = path.resolve(tarball);
  await withDraftFolder(async (draft) => {
    await unpackPortico(file, draft);
    const args = [path.join(draft, STANDALONE_SCRIPT), TAKE_OVER, file, ...(install ? [] : ['--no-install'])];
    process.exitCode = spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 1;
  });
}
