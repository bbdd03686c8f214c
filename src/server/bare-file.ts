import type { Request } from 'express';
import type { Content } from '../api/types';
import { encodePath, isCmsUi, joinPath } from '../api/urls';

/** The request headers that decide between a file and its page. */
export const BARE_FILE_VARY = 'Accept, Sec-Fetch-Dest';

/** The address of the file that a File or an Image holds. In Plone, the item's own address gives that file. */
export function fileBehind({ path, query }: Request, content: Content | null): string | undefined {
  if (!content || isCmsUi(path) || query.version) return undefined;
  const item = encodePath(content['@id']);
  const { image } = content;
  // Browsers draw no TIFF, and a scale of one is a JPEG.
  const scale = image?.['content-type'] === 'image/tiff' ? '/huge' : '';
  if (content['@type'] === 'Image' && image) return joinPath(item, `@@images/image${scale}`);
  return content['@type'] === 'File' && content.file ? joinPath(item, '@@display-file/file') : undefined;
}

/** Whether a browser asks for a page of its own. An `<img>`, a frame, a player or a download tool does not. */
export function wantsPage({ headers }: Request): boolean {
  const isEmbedded = /^(iframe|embed|object)$/.test(String(headers['sec-fetch-dest']));
  return !isEmbedded && /\btext\/html\b/.test(headers.accept ?? '');
}
