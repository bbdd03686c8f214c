import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Layer } from '../addons/layer';
import { findModule } from '../files/paths';

/** The modules beside its config through which a project in Volto's older layout adds to the app. */
export type ProjectModules = Partial<Record<'reducers' | 'routes', string>>;

/** A module of such a name counts only where it builds on Volto's: a site may have one for reasons of its own. */
export function findProjectModules({ src }: Layer): ProjectModules {
  const find = (name: string): string | undefined => {
    const file = findModule(path.join(src, name));
    return file && readFileSync(file, 'utf8').includes(`@plone/volto/${name}`) ? file : undefined;
  };
  return { reducers: find('reducers'), routes: find('routes') };
}
