import type { BlockData } from '../../api/types';
import { hrefOf } from '../../ui/safe-url';
import { nodesIn, type RichTextNode } from '../rich-text/nodes';
import type { BlockEntry } from '../tree';
import { containerOf, isStored, line, link, objectsIn, tableBlock, textBlock, textIn } from './build';
import { fromDraft, isDraft } from './draft';

function nodesOf(value: unknown): RichTextNode[] {
  if (isDraft(value)) return fromDraft(value);
  return typeof value === 'string' ? [line('p', [{ text: value }])] : nodesIn(value);
}

function text({ text: stored, ...rest }: BlockData): BlockData {
  return { ...rest, ...textBlock(nodesOf(stored ?? rest.value)) };
}

function table({ table: stored, ...rest }: BlockData): BlockData {
  const { rows, ...looks } = isStored(stored) ? stored : { rows: [] };
  const cells = objectsIn(rows).map((row) =>
    objectsIn(row.cells).map(({ type, value }) => ({ isHeader: type === 'header', value: nodesOf(value) })),
  );
  return { ...rest, ...tableBlock(cells, looks) };
}

/** A picture beside a title, a text and a link. Add-ons have used the name for other blocks, which hold more. */
function hero({ url, title, description, linkTitle, linkHref, ...rest }: BlockData): BlockData | undefined {
  if (['data', 'blocks', 'text', 'image'].some((key) => rest[key])) return undefined;
  const href = hrefOf(linkHref);
  const words = [
    ...(textIn(title) ? [line('h2', [{ text: textIn(title) }])] : []),
    ...(textIn(description) ? [line('p', [{ text: textIn(description) }])] : []),
    ...(href ? [line('p', [link({ url: href }, [{ text: textIn(linkTitle) || href }])])] : []),
  ];
  const picture: BlockEntry[] = url ? [['picture', { '@type': 'image', url, alt: '' }]] : [];
  return {
    '@type': 'gridBlock',
    styles: rest.styles,
    ...containerOf([...picture, ['words', textBlock(words)]]),
  };
}

/** The columns of an older grid are a list of blocks, each with its id inside. */
export function columnsOf(grid: BlockData): BlockEntry[] {
  const usual = { teaserGrid: 'teaser', imagesGrid: 'image' }[grid['@type']] ?? 'empty';
  return objectsIn(grid.columns).map(({ id, ...block }, index) => [
    textIn(id) || `column-${index}`,
    { ...block, '@type': textIn(block['@type']) || usual },
  ]);
}

function grid(block: BlockData): BlockData {
  const { columns: _columns, ...rest } = block;
  return { ...rest, '@type': 'gridBlock', ...containerOf(columnsOf(block)) };
}

/** By stored type, what gives today's block for one of Volto 16 or earlier. Undefined for a shape that it does not know. */
export const VOLTO_BLOCKS: Record<string, (block: BlockData) => BlockData | undefined> = {
  text,
  table,
  hero,
  __grid: grid,
  teaserGrid: grid,
  imagesGrid: grid,
};
