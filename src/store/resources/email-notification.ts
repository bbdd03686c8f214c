import type { RequestAction } from '../../registry/types';

export const EMAIL_NOTIFICATION = 'EMAIL_NOTIFICATION';

/** Mails a visitor's message to the site's contact address. */
export function emailNotification(from: string, message: string, name = '', subject = ''): RequestAction {
  return {
    type: EMAIL_NOTIFICATION,
    request: { op: 'post', path: '/@email-notification', data: { from, message, name, subject } },
  };
}
