import sharp from 'sharp';

/** The fields of a page that has these blocks, under the ids b0, b1 and so on. */
export function withBlocks(...list: object[]) {
  const blocks = Object.fromEntries(list.map((block, index) => [`b${index}`, block]));
  return { blocks, blocks_layout: { items: Object.keys(blocks) } };
}

export const paragraph = (text: string) => ({
  '@type': 'slate',
  plaintext: text,
  value: [{ type: 'p', children: [{ text }] }],
});

export const linkTo = (url: string) => ({
  '@type': 'slate',
  plaintext: 'link',
  value: [{ type: 'p', children: [{ type: 'link', data: { url }, children: [{ text: 'link' }] }] }],
});

export const fileOf = (data: string | Buffer, filename = 'notes.txt', type = 'text/plain') => ({
  data: Buffer.from(data).toString('base64'),
  encoding: 'base64',
  filename,
  'content-type': type,
});

export const png = (width = 900, height = 600) =>
  sharp({ create: { width, height, channels: 3, background: 'teal' } })
    .png()
    .toBuffer();

export const imageOf = async (width?: number, height?: number) =>
  fileOf(await png(width, height), 'picture.png', 'image/png');

export const pathsOf = ({ items }: { items: any[] }): string[] => items.map((item) => item['@id']);
export const titlesOf = ({ items }: { items: any[] }): string[] => items.map((item) => item.title);
export const idsOf = (list: any[]): string[] => list.map((entry) => entry.id);
