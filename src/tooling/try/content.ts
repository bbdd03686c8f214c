import sharp from 'sharp';
import type { BlockData, Content, Summary } from '../../api/types';
import type { TrialSite } from './site';

/** The id of the block that is being tried, in the pages that hold one from the start. */
export const SUBJECT = 'subject';

/** A published page with a title, and this block. */
export async function createPage(site: TrialSite, block?: BlockData, fields: object = {}): Promise<string> {
  const blocks = { title: { '@type': 'title' }, ...(block && { [SUBJECT]: block }) };
  const { '@id': address } = await site.call<Content>('POST', '/', {
    '@type': 'Document',
    title: 'Trial',
    exclude_from_nav: true,
    blocks,
    blocks_layout: { items: Object.keys(blocks) },
    ...fields,
  });
  await site.call('POST', `${address}/@workflow/publish`, {});
  return address;
}

/** A page and an image for blocks to point at, as the object browser would store them. */
export async function createTargets(site: TrialSite): Promise<{ page: Summary; image: Summary }> {
  const pixels = await sharp({ create: { width: 800, height: 450, channels: 3, background: 'teal' } })
    .png()
    .toBuffer();
  const file = {
    data: pixels.toString('base64'),
    encoding: 'base64',
    'content-type': 'image/png',
    filename: 'a.png',
  };
  await createPage(site, undefined, {
    id: 'sample',
    title: 'Sample',
    description: 'A sample page',
    preview_image: file,
  });
  await site.call('POST', '/', { '@type': 'Image', id: 'sample-image', title: 'Sample image', image: file });
  const { items } = await site.call<{ items: Summary[] }>('GET', '/@search?metadata_fields=_all');
  const at = (address: string): Summary => items.find((item) => item['@id'] === address)!;
  return { page: at('/sample'), image: at('/sample-image') };
}
