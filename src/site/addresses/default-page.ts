import type { Batch, Content, Summary } from '../../api/types';
import type { Read } from '../../content/preloaded';
import { getBlocks } from '../../content/tree';
import { searchContent } from '../../store/resources/search';

/** Whether a folder has nothing of its own to show. In Plone's classic interface, one of its items can stand for it. */
export function mayHaveDefaultPage(content: Content | null): content is Content {
  if (!content?.is_folderish || !content.items_total) return false;
  const blocks = getBlocks(content);
  // Plone gives a title block to the folders of languages and to the site, without anyone having written it.
  const unwritten = content['@type'] === 'Document' ? [] : ['title'];
  return blocks.every(([, data]) => unwritten.includes(data['@type']));
}

/** The API does not name a folder's default page, but the catalog knows it. Null where there is none. */
export function defaultPageRead(folder: Content): Read<Batch, Pick<Summary, '@id' | 'title'> | null> {
  return {
    action: searchContent(folder['@id'], { 'path.depth': 1, is_default_page: 1, b_size: 1 }),
    keep: ({ items: [page] = [] }) => (page ? { '@id': page['@id'], title: page.title } : null),
  };
}
