import type { BlocksContainer } from '../../../api/types';
import type { FormValues } from '../../../forms/types';
import { changedFields, isSame } from '../../../forms/values';
import { mergeBlocks } from './merge-blocks';
import { agreedSide, type Conflict, each, type Settle, type Side, type Versions } from './versions';

export type { Conflict };

/** The side that wins each conflict, by its key. */
export type Choices = Record<string, Side>;

export const BLOCK_FIELDS = ['blocks', 'blocks_layout'];

const isSameField = (a: unknown, b: unknown): boolean =>
  !('value' in changedFields({ value: a }, { value: b }));

function mergePages(versions: Versions<FormValues>, settle: Settle): BlocksContainer {
  const pages = each(versions, ({ blocks, blocks_layout }) => ({ blocks, blocks_layout }) as BlocksContainer);
  const { base, mine, theirs, sent = [] } = pages;
  if (isSame(theirs, base) || isSame(theirs, mine)) return mine;
  return sent.length === 0 && isSame(mine, base) ? theirs : mergeBlocks(pages, settle);
}

/**
 * A three-way merge of two edits of an item. Changes to different fields and blocks are combined. The rest are
 * conflicts, which `choices` settles; one that it does not name goes to `mine`.
 */
export function merge(
  versions: Versions<FormValues>,
  choices: Choices = {},
): { value: FormValues; conflicts: Conflict[] } {
  const conflicts: Conflict[] = [];
  const settle: Settle = (conflict) => {
    conflicts.push(conflict);
    return choices[conflict.key] ?? 'mine';
  };

  const value: FormValues = {};
  const names = new Set([...Object.keys(versions.mine), ...Object.keys(versions.theirs)]);
  for (const name of names) {
    if (BLOCK_FIELDS.includes(name)) continue;
    const field = each(versions, (data) => data[name]);
    const { mine, theirs } = field;
    value[name] =
      field[
        agreedSide(field, isSameField) ?? settle({ key: `field ${name}`, kind: 'field', name, mine, theirs })
      ];
  }
  if (BLOCK_FIELDS.some((name) => names.has(name))) Object.assign(value, mergePages(versions, settle));
  return { value, conflicts };
}

/** Merges, and has the editor settle any conflicts, also those that their first answers bring up. Null if they decline. */
export async function mergeWithEditor(
  versions: Versions<FormValues>,
  ask: (conflicts: Conflict[]) => Promise<Choices | null>,
): Promise<FormValues | null> {
  let choices: Choices = {};
  for (;;) {
    const { value, conflicts } = merge(versions, choices);
    const open = conflicts.filter(({ key }) => !choices[key]);
    if (open.length === 0) return value;
    const answers = await ask(open);
    if (!answers) return null;
    choices = { ...choices, ...answers };
  }
}
