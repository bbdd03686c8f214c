import { aliases } from './aliases/feature';
import { auth } from './auth/feature';
import { catalog } from './catalog/feature';
import { comments } from './comments/feature';
import { content } from './content/feature';
import { controlPanels } from './control-panels/feature';
import { files } from './files/feature';
import { frame } from './frame/feature';
import { history } from './history/feature';
import { links } from './links/feature';
import { locks } from './locks/feature';
import { mail } from './mail/feature';
import { multilingual } from './multilingual/feature';
import { people } from './people/feature';
import { querystring } from './querystring/feature';
import { recycleBin } from './recycle-bin/feature';
import { redirects } from './redirects/feature';
import { schema } from './schema/feature';
import { sharing } from './sharing/feature';
import { starter } from './starter/feature';
import type { Endpoint, Feature } from './types';
import { uploads } from './uploads/feature';
import { vocabularies } from './vocabularies/feature';
import { workflow } from './workflow/feature';
import { workingCopy } from './working-copy/feature';

/** Migrations and hooks run in this order. */
export const FEATURES: Feature[] = [
  content,
  auth,
  catalog,
  files,
  redirects,
  workflow,
  schema,
  frame,
  querystring,
  vocabularies,
  starter,
  history,
  locks,
  sharing,
  aliases,
  links,
  workingCopy,
  uploads,
  mail,
  people,
  controlPanels,
  comments,
  multilingual,
  recycleBin,
];

export function listEndpoints(): Endpoint[] {
  return FEATURES.flatMap(({ endpoints = [] }) => endpoints);
}
