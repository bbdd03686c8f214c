import { readdirSync } from 'node:fs';
import path from 'node:path';

const FOLDER = path.join(__dirname, 'releases');

/** The Plone releases that have a list of pinned packages in `releases/`, oldest first. */
export const RELEASES = readdirSync(FOLDER)
  .map((file) => path.basename(file, '.txt'))
  .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));

export const NEWEST_RELEASE = RELEASES.at(-1) as string;

export const requirementsOf = (release: string): string => path.join(FOLDER, `${release}.txt`);
