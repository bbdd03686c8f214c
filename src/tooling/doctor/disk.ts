import { access, constants, statfs } from 'node:fs/promises';
import { type Finding, ok, problem, warning } from './finding';

const GIB = 2 ** 30;

/** The embedded backend's data folder, if it is on this machine. */
export async function checkDisk(dataDir: string): Promise<Finding> {
  const disk = await statfs(dataDir).catch(() => undefined);
  if (!disk)
    return warning(
      'Disk',
      `Not checked: there is no ${dataDir}.`,
      'Run this where the site runs, with its variables.',
    );
  if (
    await access(dataDir, constants.W_OK).then(
      () => false,
      () => true,
    )
  )
    return problem(
      'Disk',
      `This user cannot write to ${dataDir}.`,
      'Give the folder to the user that runs the site.',
    );
  const free = (disk.bavail * disk.bsize) / GIB;
  const text = `${free.toFixed(1)} GiB are free at ${dataDir}.`;
  return free >= 1
    ? ok('Disk', text)
    : problem('Disk', text, 'Make room, or empty the recycle bin. A full disk refuses every save.');
}
