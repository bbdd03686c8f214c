import type { BlockData } from '../../api/types';
import { flattenToAppURL, isInternalURL } from '../../api/urls';
import { newTableKey, TABLE_DEFAULTS } from '../../content/new-table';
import { toStored } from '../richtext/format';
import { indexText } from '../richtext/nodes';
import type { TextElement } from '../richtext/types';

/** A text block's own keys, for text in stored form. */
export function textData(value: TextElement[]): { value: TextElement[]; plaintext: string } {
  return { value, plaintext: indexText(value) };
}

export { newTableKey, TABLE_DEFAULTS };

function tableBlock(table: TextElement): BlockData {
  // Volto shows the first row as the header, whatever its cells say, and `hideHeaders` would hide that row.
  const rows = (table.children as TextElement[]).map((row, index) => ({
    key: newTableKey(),
    cells: (row.children as TextElement[]).map((cell) => ({
      key: newTableKey(),
      type: index === 0 || cell.type === 'th' ? 'header' : 'data',
      value: toStored(cell.children),
    })),
  }));
  return { '@type': 'slateTable', table: { ...TABLE_DEFAULTS, rows } };
}

/** An image block names this site's pictures by their item, and Volto adds the way to the file itself. */
function imageAddress(url: string): string {
  return isInternalURL(url) ? flattenToAppURL(url).replace(/(?<=.)\/@@images\/image([-/?].*)?$/, '') : url;
}

/** An image block that waits for its picture. Visitors see nothing of it, and Checks reports it. */
export const emptyImageBlock = (alt: unknown = ''): BlockData => ({
  '@type': 'image',
  alt,
  align: 'center',
  size: 'l',
});

/** The block for one top-level node of a paste. */
export function toBlock(node: TextElement): BlockData {
  if (node.type === 'table') return tableBlock(node);
  if (node.type !== 'img') return { '@type': 'slate', ...textData(toStored([node])) };
  const url = String(node.url);
  return { ...emptyImageBlock(node.alt), ...(url && { url: imageAddress(url) }) };
}
