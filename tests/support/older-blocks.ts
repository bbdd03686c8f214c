/** Blocks as older Voltos and the Plate editor stored them. */

export const draftLine = (text: string, type = 'unstyled', more: object = {}) => ({
  key: 'k',
  text,
  type,
  depth: 0,
  inlineStyleRanges: [],
  entityRanges: [],
  ...more,
});

export const draft = (...lines: Array<string | object>) => ({
  blocks: lines.map((line) => (typeof line === 'string' ? draftLine(line) : line)),
  entityMap: {},
});

export const draftText = (...lines: Array<string | object>) => ({ '@type': 'text', text: draft(...lines) });

export const draftTable = (...rows: string[][]) => ({
  '@type': 'table',
  table: {
    striped: true,
    rows: rows.map((cells) => ({
      key: 'r',
      cells: cells.map((text) => ({ key: 'c', type: 'data', value: draft(text) })),
    })),
  },
});

export const olderGrid = (...columns: object[]) => ({
  '@type': '__grid',
  columns: columns.map((column, index) => ({ id: `c${index}`, ...column })),
});

/** A node of Slate or Plate. A string is a text. */
export const node = (type: string, ...children: Array<string | object>) => ({
  type,
  children: children.map((child) => (typeof child === 'string' ? { text: child } : child)),
});

/** A page as Plate stores it: its text in one block that the layout leaves out. */
export const platePage = (value: object[], [key, type] = ['main', 'plate']) => ({
  blocks: { t: { '@type': 'title' }, [key]: { '@type': type, value } },
  blocks_layout: { items: ['t'] },
});
