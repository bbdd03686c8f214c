import type { Summary } from 'portico-cms';

type Item = Pick<Summary, '@id' | 'title' | 'description' | 'UID'> & { effective?: unknown };

/** XML has no way to write these, escaped or not. */
const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function escape(text: string): string {
  return text.replace(NOT_XML, '').replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** Plone gives an item that was never published a date before 1971, and leaves UTC unsaid. */
function dateOf(effective: unknown): string {
  const date = new Date(String(effective).replace(/(T[\d:.]+)$/, '$1Z'));
  return date.getUTCFullYear() > 1970 ? `<pubDate>${date.toUTCString()}</pubDate>` : '';
}

/** An RSS 2.0 document. `urlOf` makes a path absolute. */
export function renderRss(channel: Item, items: Item[], urlOf: (path: string) => string): string {
  // Readers take an item's description for HTML, so its text is escaped for that, and again for XML.
  const about = ({ '@id': path, title }: Item, description: string): string =>
    `<title>${escape(title)}</title><link>${escape(urlOf(path))}</link><description>${escape(description)}</description>`;
  const entries = items.map((item) => {
    const guid = `<guid isPermaLink="false">${escape(item.UID ?? item['@id'])}</guid>`;
    return `<item>${about(item, escape(item.description ?? ''))}${guid}${dateOf(item.effective)}</item>`;
  });
  return [
    '<?xml version="1.0" encoding="utf-8"?>',
    `<rss version="2.0"><channel>${about(channel, channel.description ?? '')}`,
    ...entries,
    '</channel></rss>\n',
  ].join('\n');
}
