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

export function renderDocument({ markup, locale, bodyClasses, boot, js, css, nonce }: DocumentParts): string {
  const head = HOISTED.exec(markup)?.[0] ?? '';
  const styles = css.map((url) => `<link rel="stylesheet" href="${url}">`).join('');
  const scripts = js.map((url) => `<script defer nonce="${nonce}" src="${url}"></script>`).join('');
  // Without "<", no text in the state can close the element or open a comment.
  const data = JSON.stringify(boot).replaceAll('<', '\\u003c');
  return (
    `<!doctype html><html lang="${escapeMarkup(locale)}" dir="${directionOf(locale)}"><head><meta charset="utf-8">` +
    `<meta name="viewport" content="width=device-width, initial-scale=1">${styles}${head}${scripts}</head>` +
    `<body class="${escapeMarkup([...bodyClasses].join(' '))}"><div id="root">${markup.slice(head.length)}</div>` +
    `<script id="portico-boot" type="application/json">${data}</script></body></html>`
  );
}
