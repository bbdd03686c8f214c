import { type AriaAttributes, type KeyboardEvent, type ReactNode, useState } from 'react';
import type { BlockPath } from '../../content/operations/containers';
import { ChoiceList } from '../chooser/ChoiceList';
import { type Choice, choicesFor, search } from '../chooser/choices';
import { useChoiceList } from '../chooser/use-choice-list';
import { addBlock, placeOf } from '../commands/add';
import type { EditorHandle } from '../context';
import { Floating } from '../richtext/Floating';
import { textOf } from '../richtext/nodes';
import type { TextElement } from '../richtext/types';

export interface SlashMenu {
  /** Tell it of each change that the user makes. */
  onText(value: TextElement[]): void;
  onKeyDown(event: KeyboardEvent): void;
  /** Takes the highlighted choice. False if the menu is closed. */
  choose(): boolean;
  attributes: AriaAttributes;
  /** Render it inside the text's editor. */
  menu: ReactNode;
}

function typedAfterSlash(value: unknown): string | undefined {
  const [only, other] = Array.isArray(value) ? (value as TextElement[]) : [];
  return only?.type === 'p' && !other ? /^\/(\S.{0,30})?$/.exec(textOf(only))?.[0].slice(1) : undefined;
}

/** Offers blocks while a paragraph holds a slash and the start of a name. Stored text that looks so opens nothing. */
export function useSlashMenu(
  editor: EditorHandle,
  path: BlockPath,
  value: unknown,
  enabled: boolean,
): SlashMenu {
  const [state, setState] = useState<'idle' | 'open' | 'dismissed'>('idle');
  const query = enabled && state === 'open' ? typedAfterSlash(value) : undefined;
  const list = useChoiceList(
    query === undefined ? [] : search(choicesFor(editor, path.slice(0, -1)), query),
    query,
  );
  const take = ({ data }: Choice): boolean => !!addBlock(editor, placeOf(editor, path), data);

  return {
    onText: (typed) =>
      setState(typedAfterSlash(typed) === undefined ? 'idle' : state === 'idle' ? 'open' : state),
    onKeyDown(event) {
      if (!list.active) return;
      if (event.key === 'Escape') setState('dismissed');
      else if (event.key === 'Tab' && !event.shiftKey) take(list.active);
      else if (!list.onKey(event.key)) return;
      event.preventDefault();
    },
    choose: () => !!list.active && take(list.active),
    attributes: list.fieldAttributes,
    menu: list.active && (
      <Floating side="below" align="start" className="slash-menu">
        <ChoiceList list={list} onChoose={take} />
      </Floating>
    ),
  };
}
