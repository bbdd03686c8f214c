import { msg } from '../../translate';
import type { KnownError } from '../known';

/** Refusals around deleting, restoring and working copies. */
export const TAKING_BACK_ERRORS: KnownError[] = [
  [
    /another folder for the language|has been imported again/,
    msg({ id: 'This cannot be restored, because something else has taken its place.' }),
  ],
  [
    /is deleted\. Restore it first/,
    msg({ id: 'Its folder is deleted too. Restore that first, or choose another folder.' }),
  ],
  [
    /working copy cannot be published/,
    msg({ id: 'A working copy is not published. Apply it to its original instead.' }),
  ],
  // Before it deletes an item, Plone stores a version of each page that links to it.
  [
    /not allowed to access 'save'/,
    msg({ id: 'A page that you may not edit links to this, so the backend refuses. Ask a manager.' }),
  ],
];
