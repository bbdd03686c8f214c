import type { BlockData } from '../../src/api/types';
import { apiOf, paragraph } from '../../tests/support/site-api';

export interface LongPage {
  path: string;
  remove(): Promise<void>;
}

/** Publishes a page of so many paragraphs on Plone. */
export async function createLongPage(plone: string, paragraphs: number): Promise<LongPage> {
  const api = apiOf(plone);
  const blocks: BlockData[] = Array.from({ length: paragraphs }, (_, index) =>
    paragraph(
      `Paragraph ${index} is about as long as a sentence on a real page, with a few more words to end it.`,
    ),
  );
  const { path } = await api.create('/', {
    title: `${paragraphs} blocks`,
    exclude_from_nav: true,
    blocks: [{ '@type': 'title' }, ...blocks],
  });
  async function remove(): Promise<void> {
    await api.del(`${path}/@lock`, { force: true });
    await api.del(path);
  }
  return { path, remove };
}
