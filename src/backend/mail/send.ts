import { badRequest, failure } from '../http/errors';
import { LIMITS } from '../limits';
import { getSetting } from '../settings/registry';
import type { Site } from '../types';

export const MAIL_SETTINGS = {
  'plone.smtp_host': null,
  'plone.smtp_port': 587,
  'plone.smtp_userid': null,
  'plone.smtp_pass': null,
  'plone.email_from_name': null,
  'plone.email_from_address': null,
  /** Links in mail never come from the request's host, which whoever asks for a password reset could choose. */
  'portico.site_url': null,
};

const IMPLICIT_TLS_PORT = 465;

export interface Message {
  to: string;
  replyTo?: { name: string; address: string };
  subject: string;
  text: string;
}

/** One plain address. Lists, names and comments are refused, so that a field can never name more recipients. */
export function isAddress(text: string): boolean {
  return text.length <= 254 && /^[^\s\p{Cc}@,;:<>()"\\]+@[^\s\p{Cc}@,;:<>()"\\]+$/u.test(text);
}

export function mailSetting(site: Site, name: keyof typeof MAIL_SETTINGS): string {
  return String(getSetting(site, name) ?? '');
}

export function sendsMail(site: Site): boolean {
  return mailSetting(site, 'plone.smtp_host') !== '' && mailSetting(site, 'plone.email_from_address') !== '';
}

/** Resolves once the mail server has accepted the message. */
export async function sendMail(site: Site, message: Message): Promise<void> {
  const host = mailSetting(site, 'plone.smtp_host');
  const address = mailSetting(site, 'plone.email_from_address');
  if (!sendsMail(site)) throw badRequest('No mail was sent, because this site has no mail server set up.');

  const port = Number(mailSetting(site, 'plone.smtp_port'));
  const user = mailSetting(site, 'plone.smtp_userid');
  const timeout = LIMITS.mailTimeoutMs;
  const { createTransport } = await import('nodemailer');
  const transport = createTransport({
    host,
    port,
    secure: port === IMPLICIT_TLS_PORT,
    // A password leaves this machine only encrypted.
    requireTLS: user !== '' && !['localhost', '127.0.0.1', '::1'].includes(host),
    auth: user ? { user, pass: mailSetting(site, 'plone.smtp_pass') } : undefined,
    dnsTimeout: timeout,
    connectionTimeout: timeout,
    greetingTimeout: timeout,
    socketTimeout: timeout,
  });
  try {
    await transport.sendMail({
      ...message,
      from: { name: mailSetting(site, 'plone.email_from_name'), address },
    });
  } catch (error) {
    const { message: reason, code = 'unknown' } = error as NodeJS.ErrnoException;
    site.logger?.error({ reason }, 'Mail could not be sent');
    throw failure(502, 'BadGateway', `No mail was sent: the mail server failed or refused it (${code}).`);
  } finally {
    transport.close();
  }
}
