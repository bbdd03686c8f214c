import { Search } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import type { BlockData } from '../../api/types';
import type { BlockPath } from '../../content/operations/containers';
import { type Rules, rulesAt } from '../commands/rules';
import { useEditor } from '../context';
import { isComposing } from '../keys';
import { ChoiceList } from './ChoiceList';
import { choicesFor, search } from './choices';
import { useChoiceList } from './use-choice-list';

export interface BlockChooserProps extends Partial<Pick<Rules, 'allowedBlocks' | 'blocksConfig'>> {
  onChoose(data: BlockData): void;
  /** The container whose rules apply. Default: the canvas itself. */
  parent?: BlockPath;
}

/** The types of block that can be added, with a search field. */
export function BlockChooser({
  onChoose,
  parent = [],
  allowedBlocks,
  blocksConfig,
}: BlockChooserProps): ReactNode {
  const editor = useEditor();
  const { t } = editor;
  const [query, setQuery] = useState('');
  const rules = {
    ...rulesAt(editor, parent),
    ...(allowedBlocks && { allowedBlocks }),
    ...(blocksConfig && { blocksConfig }),
  };
  const list = useChoiceList(search(choicesFor(editor, parent, rules), query), query);
  const label = t({ id: 'Search blocks' });

  function onKeyDown(event: KeyboardEvent): void {
    if (isComposing(event.nativeEvent) || !(list.onKey(event.key) || event.key === 'Enter')) return;
    event.preventDefault();
    if (event.key === 'Enter' && list.active) onChoose(list.active.data);
  }

  return (
    <div className="block-chooser" onKeyDown={onKeyDown}>
      <div className="block-chooser-search">
        <Search aria-hidden />
        <input
          // On a phone, the keyboard would cover the list.
          autoFocus={typeof matchMedia === 'undefined' || !matchMedia('(pointer: coarse)').matches}
          role="combobox"
          aria-label={label}
          aria-expanded={!!list.active}
          {...list.fieldAttributes}
          placeholder={label}
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
      </div>
      {list.active ? (
        <ChoiceList list={list} onChoose={({ data }) => onChoose(data)} />
      ) : (
        <p role="status">{t({ id: 'No results' })}</p>
      )}
    </div>
  );
}
