import path from 'node:path';
import { writeSite } from '../create/write-site';

export async function createSite(folder: string): Promise<void> {
  const root = path.resolve(folder);
  await writeSite(root);
  console.log(`Made a site in ${root}. There, run "yarn install" and "yarn start".`);
}
