import { type Complaint, complaintsOf } from '../../api/complaints';
import type { ApiFailure } from '../../api/types';
import { msg, type Translate } from '../translate';
import { EDITORS_ERRORS } from './editing/known';
import { TAKING_BACK_ERRORS } from './editing/taking-back';
import { VISITORS_ERRORS } from './known';

const KNOWN_ERRORS = [...VISITORS_ERRORS, ...TAKING_BACK_ERRORS, ...EDITORS_ERRORS];

/** Patterns are tried on this much of a message, so that a huge one costs nothing. */
const MATCHED_LENGTH = 600;

const NOT_ALLOWED = msg({ id: 'You may not do this, or your session has ended.' });
const CHANGED = msg({ id: 'This has changed meanwhile. Reload the page, then try again.' });
const GONE = msg({ id: 'This no longer exists, or has moved.' });
const REFUSED = msg({ id: 'The site did not accept this. Check what you entered.' });
const FAILED = msg({ id: 'The site has run into a problem. Please try again later.' });

const BY_STATUS: Record<number, string> = {
  401: NOT_ALLOWED,
  403: msg({ id: 'You do not have the right to do this.' }),
  404: GONE,
  409: CHANGED,
  410: GONE,
  412: CHANGED,
  413: msg({ id: 'This is too large to be sent.' }),
  429: msg({ id: 'Too many attempts. Wait a few minutes, then try again.' }),
  499: msg({ id: 'This was cancelled.' }),
  502: msg({ id: 'The connection to the site broke off.' }),
  503: msg({ id: 'The site cannot be reached at the moment.' }),
  504: msg({ id: 'The site did not answer in time.' }),
};

/** What the language or the browser throws. Its text is for programmers. */
const PROGRAM_ERROR =
  /^(Type|Range|Reference|Syntax|URI|ChunkLoad|NotReadable|NotFound|Security|Abort)Error$/;

/** The errors in which Plone passes on what a site's own validators and password policy say. */
const WRITTEN_FOR_PEOPLE = new Set(['ValidationError', 'Invalid password', 'MissingParameterError']);

/** Rules out what Python prints for an object, a list, a tuple or a message id. */
function isSentence(text: string): boolean {
  return text.length <= MATCHED_LENGTH && !/[{}<>[\]]|^\(|\w\(|\w_\w/.test(text);
}

/** The sentence for one thing that a backend said, in an answer with this status. */
export function explainComplaint({ type, message }: Complaint, status: number, t: Translate): string {
  const text = `${type}: ${message}`.slice(0, MATCHED_LENGTH);
  for (const [pattern, id] of KNOWN_ERRORS) {
    const found = pattern.exec(text);
    if (!found) continue;
    const values = Object.entries(found.groups ?? {}).map(([name, value]) => [name, Number(value) || value]);
    return t({ id }, Object.fromEntries(values));
  }
  // A site's own rule, such as "This is no ISBN.", is known to nobody else. Plone translates it.
  if (WRITTEN_FOR_PEOPLE.has(type) && message && isSentence(message)) return message;
  return t({ id: BY_STATUS[status] ?? (status < 400 ? GONE : status < 500 ? REFUSED : FAILED) });
}

/**
 * The sentence to show a person for anything that was thrown. A backend's message becomes a translated sentence of
 * ours. To say something of your own, throw `new Error(t(…))`: its text is shown as it is.
 */
export function explainError(error: unknown, t: Translate): string {
  const failure = (error ?? {}) as Partial<ApiFailure> & { name?: string };
  const { status, name = '', message } = failure;
  if (typeof status === 'number') {
    const sentences = complaintsOf(failure).map((complaint) => explainComplaint(complaint, status, t));
    return [...new Set(sentences)].join(' ');
  }
  if (name === 'ChunkLoadError') return t({ id: BY_STATUS[503] ?? FAILED });
  return message && !PROGRAM_ERROR.test(name) ? message : t({ id: FAILED });
}
