import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import PostalMime from 'postal-mime';
import { SMTPServer, type SMTPServerOptions } from 'smtp-server';

export interface Mail {
  /** Whom the server was told to deliver to, whatever the headers say. */
  to: string[];
  replyTo?: string;
  subject: string;
  text: string;
}

/** A real SMTP server on loopback. `settings` points a site's mail panel at it. */
export async function startMailServer(options: SMTPServerOptions = {}) {
  const inbox: Mail[] = [];
  let wake = () => {};
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    async onData(stream, { envelope }, done) {
      const { subject = '', text, html, replyTo } = await PostalMime.parse(await buffer(stream));
      const to = envelope.rcptTo.map(({ address }) => address);
      inbox.push({ to, subject, text: text ?? html ?? '', replyTo: replyTo?.[0]?.address });
      wake();
      done();
    },
    ...options,
  });
  const listener = server.listen(0, '127.0.0.1');
  await once(listener, 'listening');
  const { port } = listener.address() as AddressInfo;
  return {
    port,
    settings: {
      smtp_host: '127.0.0.1',
      smtp_port: port,
      email_from_name: 'The site',
      email_from_address: 'site@example.org',
    },
    /** What has arrived and has not been taken by `next`. */
    inbox,
    async next(): Promise<Mail> {
      while (inbox.length === 0) await new Promise<void>((resolve) => (wake = resolve));
      return inbox.shift()!;
    },
    close: () => new Promise<void>((resolve) => server.close(resolve)),
  };
}

export type MailServer = Awaited<ReturnType<typeof startMailServer>>;
