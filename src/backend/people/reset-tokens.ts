import { createHash, randomBytes } from 'node:crypto';
import { LIMITS } from '../limits';
import { mailSetting, sendMail } from '../mail/send';
import { getSetting } from '../settings/registry';
import type { Database } from '../store/database';
import type { Site } from '../types';

/** Only a token's hash is stored, so that a copy of the database opens no account. */
export const RESET_TABLES = `
  CREATE TABLE reset_tokens (
    hash TEXT PRIMARY KEY, user TEXT NOT NULL REFERENCES users ON DELETE CASCADE, expires INTEGER NOT NULL
  ) STRICT;
`;

export interface ResetToken {
  hash: string;
  expires: number;
}

const OCCASIONS = {
  reset: {
    lifetime: LIMITS.resetLinkMs,
    subject: 'Choose a new password for',
    opening: 'Someone asked to reset the password of your account. If that was not you, ignore this mail.',
  },
  invitation: {
    lifetime: LIMITS.invitationMs,
    subject: 'Your account at',
    opening: 'An account has been made for you.',
  },
};

const hashOf = (token: string): string => createHash('sha256').update(token).digest('hex');

/** Mails a link to choose a password. The link works once its token is saved. */
export async function mailResetLink(
  site: Site,
  { login, email }: { login: string; email: string },
  occasion: keyof typeof OCCASIONS,
): Promise<ResetToken> {
  const { lifetime, subject, opening } = OCCASIONS[occasion];
  const token = randomBytes(24).toString('hex');
  const expires = Date.now() + lifetime;
  const home = mailSetting(site, 'portico.site_url').replace(/\/$/, '');
  const paragraphs = [
    opening,
    `Your user name is ${login}. Choose your password here:`,
    `${home}/passwordreset/${token}?${new URLSearchParams({ userid: login })}`,
    `The link works once, until ${new Date(expires).toUTCString()}.\n`,
  ];
  const title = getSetting<string>(site, 'plone.site_title');
  await sendMail(site, { to: email, subject: `${subject} ${title}`, text: paragraphs.join('\n\n') });
  return { hash: hashOf(token), expires };
}

export function saveResetToken(db: Database, id: string, { hash, expires }: ResetToken): void {
  db.run('DELETE FROM reset_tokens WHERE expires < ?', Date.now());
  db.run('INSERT INTO reset_tokens VALUES (?, ?, ?)', hash, id, expires);
}

export function isResetToken(db: Database, id: string, token: string): boolean {
  const sql = 'SELECT 1 FROM reset_tokens WHERE hash = ? AND user = ? AND expires > ?';
  return db.get(sql, hashOf(token), id, Date.now()) !== undefined;
}
