import type { BlockData } from '../api/types';
import { blockConfigOf } from '../content/load-blocks';
import type { Translate } from '../i18n/translate';
import type { BlocksConfig } from '../registry/types';
import { toEditable } from './richtext/format';
import { isBlank } from './richtext/nodes';

/** Volto's name for a column of a grid that has no block yet. */
export const EMPTY = 'empty';

export function blockTitle(type: string, t: Translate, blocksConfig?: BlocksConfig): string {
  if (type === EMPTY) return t({ id: 'Empty column' });
  const title = blockConfigOf(type, blocksConfig)?.title;
  return title ? t({ id: title }) : String(type);
}

/** Whether a block must not give way to another, even while it is empty. */
export const isPinned = (data: BlockData | undefined): boolean =>
  !!(data?.required || data?.fixed || data?.readOnly);

/** Whether a block only holds a place, so that a new block may take it. */
export function isVacant(data: BlockData | undefined): boolean {
  if (isPinned(data)) return false;
  return data?.['@type'] === EMPTY || (data?.['@type'] === 'slate' && isBlank(toEditable(data.value)));
}
