import { createHash, createHmac, randomBytes } from 'node:crypto';
import type { RuntimeSettings } from '../config';
import { directionOf } from '../i18n/locale';
import type { State } from '../registry/types';

/** What the browser needs to take over the page. */
export interface Boot {
  state: Partial<State>;
  runtime: RuntimeSettings;
  /** The lazy components that were rendered. */
  chunks: string[];
  assetBase: string;
  safeMode: boolean;
  /** `settings.publicVariables` */
  env?: Record<string, string>;
}

export interface DocumentParts {
  markup: string;
  locale: string;
  bodyClasses: Iterable<string>;
  boot: Boot;
  js: string[];
  css: string[];
  /** Whether others get the same page. Its nonce then follows from its content, and else is random. */
  isShared: boolean;
}

export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** React puts the `<title>`, `<meta>` and `<link>` elements of the whole tree before its markup. */
const HOISTED = /^(?:<title[^>]*>[^<]*<\/title>|<(?:meta|link)\b[^>]*>)*/;

/** Where pages are encoded, one at a time, before their size is known. */
const SCRATCH = Buffer.allocUnsafeSlow(2 ** 20);

const SECRET = randomBytes(32);
/** Twenty bytes in Base64. */
const NONCE_LENGTH = 27;

export interface Page {
  html: Buffer;
  nonce: string;
  /** Weak, because the page is sent in several encodings. */
  etag: string;
}

export function renderDocument({
  markup,
  locale,
  bodyClasses,
  boot,
  js,
  css,
  isShared,
}: DocumentParts): Page {
  const head = HOISTED.exec(markup)?.[0] ?? '';
  const styles = css.map((url) => `<link rel="stylesheet" href="${url}">`).join('');
  const scriptsWith = (nonce: string): string =>
    js.map((url) => `<script defer nonce="${nonce}" src="${url}"></script>`).join('');
  const parts = [
    `<!doctype html><html lang="${escapeMarkup(locale)}" dir="${directionOf(locale)}"><head><meta charset="utf-8">` +
      `<meta name="viewport" content="width=device-width, initial-scale=1">${styles}${head}`,
    scriptsWith('-'.repeat(NONCE_LENGTH)),
    `</head><body class="${escapeMarkup([...bodyClasses].join(' '))}"><div id="root">`,
    markup.slice(head.length),
    '</div><script id="portico-boot" type="application/json">',
    // Without "<", no text in the state can close the element or open a comment.
    JSON.stringify(boot).replaceAll('<', '\\u003c'),
    '</script></body></html>',
  ];
  // Each part is encoded once. A UTF-16 unit takes three bytes at most.
  const most = 3 * parts.reduce((length, part) => length + part.length, 0);
  const room = most <= SCRATCH.length ? SCRATCH : Buffer.allocUnsafe(most);
  let size = 0;
  const [scriptsStart = 0] = parts.map((part) => (size += room.write(part, size)));
  const html = Buffer.from(room.subarray(0, size));
  // A cache may pair a browser's stored page with the policy of a later render, so equal ETags need equal nonces.
  // Markup that someone slips into the page changes the nonce, which they cannot work out without the secret.
  const nonce = (isShared ? createHmac('sha1', SECRET).update(html).digest() : randomBytes(20)).toString(
    'base64url',
  );
  html.write(scriptsWith(nonce), scriptsStart);
  return { html, nonce, etag: `W/"${createHash('sha1').update(nonce).digest('base64url')}"` };
}
