import type { BlockData } from '../../api/types';
import { plainText } from '../rich-text/nodes';
import { type BlockEntry, MAX_BLOCK_DEPTH } from '../tree';
import { containerOf, objectsIn, type Stored, tableBlock, type TableCell, textBlock, textIn } from './build';
import { childrenOf, fromPlateText, isListItem } from './plate-text';

const MAX_SPAN = 50;
const spanOf = (value: unknown): number => Math.min(Math.max(Number(value) || 1, 1), MAX_SPAN);

/** A table block has no merged cells, so the places that one covers are left empty. */
function table(node: Stored): BlockData {
  const rows = childrenOf(node).flatMap((child) => (child.type === 'tr' ? [child] : childrenOf(child)));
  const cells = rows.map((): TableCell[] => []);
  for (const [index, row] of rows.entries()) {
    let column = 0;
    for (const cell of childrenOf(row)) {
      while (cells[index]?.[column]) column += 1;
      const isHeader = cell.type === 'th';
      for (const covered of cells.slice(index, index + spanOf(cell.rowSpan)))
        for (let offset = 0; offset < spanOf(cell.colSpan); offset += 1)
          covered[column + offset] = { isHeader, value: [] };
      cells[index]![column] = { isHeader, value: fromPlateText(childrenOf(cell)) };
    }
  }
  return tableBlock(cells, { celled: true });
}

/** Columns of one block each make a grid. Any others are read one after the other. */
function columns(node: Stored, id: string, depth: number): BlockEntry[] {
  const inner = childrenOf(node).map((column, index) =>
    entriesOf(childrenOf(column), `${id}-${index}`, depth + 1),
  );
  const fits = inner.length <= 4 && inner.every((entries) => entries.length === 1);
  return fits ? [[id, { '@type': 'gridBlock', ...containerOf(inner.flat()) }]] : inner.flat();
}

function blockFor(node: Stored): BlockData {
  const { type, children: _children, id: _id, ...data } = node;
  // Plate wraps a block of Volto's kind in a node, and has a picture block of its own with the same fields.
  if (typeof data['@type'] === 'string')
    return { ...data, '@type': data['@type'] === 'plateimage' ? 'image' : data['@type'] };
  if (type === 'title' || type === 'description' || type === 'toc') return { '@type': type };
  if (type === 'table') return table(node);
  if (type === 'video' || type === 'media_embed') return { '@type': 'video', url: data.url };
  if (type !== 'img') return textBlock(fromPlateText([node]));
  return {
    '@type': 'image',
    url: data.url,
    alt: textIn(data.alt),
    description: plainText(data.caption) || undefined,
  };
}

function entriesOf(nodes: Stored[], prefix: string, depth: number): BlockEntry[] {
  if (depth > MAX_BLOCK_DEPTH) return [];
  // The items of one list make one block.
  const runs: Array<[Stored, ...Stored[]]> = [];
  for (const node of nodes) {
    const last = runs.at(-1);
    if (last && isListItem(last[0]) && isListItem(node)) last.push(node);
    else runs.push([node]);
  }
  return runs.flatMap((run, index): BlockEntry[] => {
    const [first] = run;
    const id = textIn(first.id) || `${prefix}-${index}`;
    if (first.type === 'column_group') return columns(first, id, depth);
    return [[id, isListItem(first) ? textBlock(fromPlateText(run)) : blockFor(first)]];
  });
}

/** Today's blocks for one that the Plate editor stored. */
export function fromPlate([id, block]: BlockEntry): BlockEntry[] {
  const entries = entriesOf(childrenOf({ children: objectsIn(block.value) }), id, 0);
  return entries.length === 1 ? entries.map(([, only]) => [id, only]) : entries;
}
