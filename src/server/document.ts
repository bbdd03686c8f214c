import { createHash, type Hash } from 'node:crypto';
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
  nonce: string;
}

export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** React puts the `<title>`, `<meta>` and `<link>` elements of the whole tree before its markup. */
const HOISTED = /^(?:<title[^>]*>[^<]*<\/title>|<(?:meta|link)\b[^>]*>)*/;

/** Where pages are encoded, one at a time, before their size is known. */
const SCRATCH = Buffer.allocUnsafeSlow(2 ** 20);

export interface Page {
  html: Buffer;
  /** Weak, because it leaves out the nonce. */
  etag(): string;
}

export function renderDocument({ markup, locale, bodyClasses, boot, js, css, nonce }: DocumentParts): Page {
  const head = HOISTED.exec(markup)?.[0] ?? '';
  const styles = css.map((url) => `<link rel="stylesheet" href="${url}">`).join('');
  const scripts = js.map((url) => `<script defer nonce="${nonce}" src="${url}"></script>`).join('');
  const parts = [
    `<!doctype html><html lang="${escapeMarkup(locale)}" dir="${directionOf(locale)}"><head><meta charset="utf-8">` +
      `<meta name="viewport" content="width=device-width, initial-scale=1">${styles}${head}`,
    scripts,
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
  const [scriptsStart, scriptsEnd] = parts.map((part) => (size += room.write(part, size)));
  const html = Buffer.from(room.subarray(0, size));
  const hash = (): Hash =>
    createHash('sha1')
      .update(html.subarray(0, scriptsStart))
      .update(js.join())
      .update(html.subarray(scriptsEnd));
  return { html, etag: () => `W/"${hash().digest('base64url')}"` };
}
