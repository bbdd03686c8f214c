import type { BlockData } from '../../api/types';

type Values = Record<string, unknown>;

const isObject = (value: unknown): value is Values => typeof value === 'object' && value !== null;

const INLINE_TYPES = /^(a|link|strong|b|em|i|u|s|del|sub|sup|code)$/;

function slateText(nodes: unknown): string {
  if (!Array.isArray(nodes)) return '';
  const textOf = (node: Values): string => {
    if (typeof node.text === 'string') return node.text;
    return slateText(node.children) + (INLINE_TYPES.test(String(node.type)) ? '' : '\n');
  };
  return nodes.filter(isObject).map(textOf).join('');
}

function tableText(table: unknown): string {
  const rows = isObject(table) && Array.isArray(table.rows) ? table.rows.filter(isObject) : [];
  const cellsOf = ({ cells }: Values): Values[] => (Array.isArray(cells) ? cells.filter(isObject) : []);
  return rows
    .map((row) =>
      cellsOf(row)
        .map(({ value }) => slateText(value).trim())
        .join(' | '),
    )
    .join('\n');
}

/** Whether a block keeps its running text under this key. */
export const isTextKey = (name: string): boolean => name === 'value' || name === 'table';

export function blockText(block: BlockData | undefined): string {
  const own = Array.isArray(block?.value) ? slateText(block.value) : readable(block?.value);
  return (own + tableText(block?.table)).replace(/\n{2,}/g, '\n').trim();
}

/** A stored value as a person would read it. Anything empty gives the empty string. */
export function readable(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (Array.isArray(value)) return value.map(readable).filter(Boolean).join(', ');
  if (!isObject(value)) return String(value);
  if (typeof value.filename === 'string') return `${value.filename} (${String(value.size)} B)`;
  if (typeof value.data === 'string' && 'content-type' in value) return value.data;
  if ('token' in value) return readable(value.title ?? value.token);
  if (typeof value['@id'] === 'string' && '@type' in value) return value['@id'];
  return Object.keys(value)
    .sort()
    .map((key) => [key, readable(value[key])])
    .filter(([, text]) => text)
    .map(([key, text]) => `${key}: ${text}`)
    .join(', ');
}
