import { badRequest } from '../http/errors';
import { readText } from '../http/params';
import { rateLimit } from '../http/rate-limit';
import { LIMITS } from '../limits';
import { getSetting } from '../settings/registry';
import type { Call, Feature } from '../types';
import { isAddress, MAIL_SETTINGS, mailSetting, sendMail } from './send';

const LINE_LENGTH = 200;

const limitMessages = rateLimit(LIMITS.contactRate, 'messages');

function readLine({ body }: Call, name: string): string {
  const text = readText(body[name], name, '');
  if (text.length > LINE_LENGTH) throw badRequest(`The ${name} can have at most ${LINE_LENGTH} characters.`);
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}

/** The contact form. It only ever writes to the site's own address. */
async function mailTheSite(call: Call): Promise<void> {
  const { site, body } = call;
  const address = readText(body.from, 'from').trim();
  if (!isAddress(address)) throw badRequest(`"${address}" is not an email address.`);
  const message = readText(body.message, 'message');
  if (message.length > LIMITS.messageLength)
    throw badRequest(`A message can have at most ${LIMITS.messageLength} characters.`);
  const [name, subject] = [readLine(call, 'name'), readLine(call, 'subject')];
  const title = getSetting<string>(site, 'plone.site_title');
  limitMessages(call);
  await sendMail(site, {
    to: mailSetting(site, 'plone.email_from_address'),
    replyTo: { name, address },
    subject: subject || `A message through ${title}`,
    text: `${message}\n\n-- \nSent through the contact form of ${title} by ${name || 'a visitor'} (${address}).\n`,
  });
}

export const mail: Feature = {
  name: 'mail',
  settings: MAIL_SETTINGS,
  endpoints: [
    {
      method: 'POST',
      name: '@email-notification',
      permission: 'View',
      on: 'site',
      readOnly: true,
      prepare: mailTheSite,
      handle: () => undefined,
    },
  ],
};
