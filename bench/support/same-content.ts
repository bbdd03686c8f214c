import { DomUtils, parseDocument } from 'htmlparser2';
import type { Batch, Content } from '../../src/api/types';
import { walkBlocks } from '../../src/content/tree';
import type { Frontend } from './frontends';

const squeeze = (text: string): string => text.replace(/[\s\uFEFF]+/g, '');

const textOf = (node: { text?: string; children?: object[] }): string =>
  node.text ?? node.children?.map(textOf).join('') ?? '';

async function ask<Answer>(url: string, body?: unknown): Promise<Answer> {
  const response = await fetch(url, {
    method: body ? 'POST' : 'GET',
    body: JSON.stringify(body),
    headers: { Accept: 'application/json' },
  });
  return response.json() as Promise<Answer>;
}

/** What Plone says that a page shows: its title, its paragraphs, and the titles of its teasers and listed items. */
async function expectedTexts(url: string): Promise<string[]> {
  const content = await ask<Content>(url);
  const texts: Array<Promise<string[]> | string> = [content.title];
  const titles = ({ items = [] }: Partial<Batch>): string[] => items.map(({ title }) => title);
  walkBlocks(content, (_id, block) => {
    const querystring = block.querystring as { query?: unknown[] } | undefined;
    if (block['@type'] === 'slate') texts.push(textOf({ children: block.value as object[] }));
    if (block['@type'] === 'teaser') texts.push(String(block.title ?? ''));
    if (block['@type'] !== 'listing') return;
    texts.push(
      (querystring?.query?.length
        ? ask<Batch>(`${url}/@querystring-search`, querystring)
        : Promise.resolve(content)
      ).then(titles),
    );
  });
  return (await Promise.all(texts)).flat();
}

/** A comparison means nothing unless both frontends do the same work, so any missing text ends the run. */
export async function checkSameContent(frontends: Frontend[], plone: string, pages: string[]): Promise<void> {
  for (const page of pages) {
    const expected = await expectedTexts(plone + page);
    for (const { name, url } of frontends) {
      const html = await (await fetch(url + page)).text();
      const shown = squeeze(DomUtils.innerText(parseDocument(html.slice(html.indexOf('<body'))).children));
      const missing = expected.find((text) => !shown.includes(squeeze(text)));
      if (missing) throw new Error(`The HTML that ${name} sends for ${page} lacks "${missing}".`);
    }
  }
}
