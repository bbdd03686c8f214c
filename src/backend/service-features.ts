import { aliases } from './aliases/feature';
import { comments } from './comments/feature';
import { controlPanels } from './control-panels/feature';
import { history } from './history/feature';
import { links } from './links/feature';
import { locks } from './locks/feature';
import { mail } from './mail/feature';
import { multilingual } from './multilingual/feature';
import { people } from './people/feature';
import { sharing } from './sharing/feature';
import type { Feature } from './types';
import { uploads } from './uploads/feature';
import { workingCopy } from './working-copy/feature';

/** The features that build on the core. */
export const SERVICE_FEATURES: Feature[] = [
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
];
