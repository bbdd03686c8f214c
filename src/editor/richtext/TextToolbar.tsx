import { type KeyboardEvent, type ReactNode, useLayoutEffect, useRef } from 'react';
import { Toolbar } from 'react-aria-components/Toolbar';
import { Range } from 'slate';
import { useFocused, useSlate } from 'slate-react';
import { useTranslate } from '../../i18n/translate';
import { AriaLocale } from '../../ui/kit/AriaLocale';
import { caretOf, catchUpWithCaret, focusText } from './caret';
import { Floating } from './Floating';
import { LinkForm } from './LinkForm';
import { linkAt } from './links';
import { slateSettings } from './read-settings';
import { addonToolsAt, CaretTools, FormatTools } from './TextTools';

/** The toolbar follows the selection, or has focus after its key was pressed, or has made way for a link's address. */
export type ToolbarMode = 'auto' | 'keyboard' | 'link';

interface TextToolbarProps {
  mode: ToolbarMode;
  onMode(mode: ToolbarMode): void;
  buttons?: string[];
  /** The formatting buttons are elsewhere. */
  caretOnly?: boolean;
}

export function TextToolbar({ mode, onMode, buttons, caretOnly }: TextToolbarProps): ReactNode {
  const editor = useSlate();
  const focused = useFocused();
  const t = useTranslate();
  const bar = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (mode === 'keyboard') bar.current?.querySelector('button')?.focus({ preventScroll: true });
  }, [mode]);

  function close(): void {
    onMode('auto');
    focusText(editor, caretOf(editor) ?? 'end');
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !event.currentTarget.contains(event.target as Node)) return;
    event.preventDefault();
    close();
  }

  if (!editor.selection || (mode === 'auto' && !focused)) return null;
  if (mode === 'link') {
    return (
      <Floating side="below" align="start" onKeyDown={onKeyDown}>
        <LinkForm onDone={close} onLeave={() => onMode('auto')} />
      </Floating>
    );
  }
  const expanded = !caretOnly && Range.isExpanded(editor.selection);
  const formats = expanded || (mode === 'keyboard' && !caretOnly);
  if (!formats && !linkAt(editor) && addonToolsAt(editor).length === 0) return null;
  const names = buttons ?? slateSettings()[expanded ? 'toolbarButtons' : 'expandedToolbarButtons'];
  return (
    <Floating
      side={formats ? 'above' : 'below'}
      align={formats ? 'center' : 'start'}
      onKeyDown={onKeyDown}
      onMouseDownCapture={() => catchUpWithCaret(editor)}
      onFocus={() => onMode('keyboard')}
      onBlur={({ currentTarget, relatedTarget }) => currentTarget.contains(relatedTarget) || onMode('auto')}
    >
      <AriaLocale>
        <Toolbar ref={bar} className="text-toolbar" aria-label={t({ id: 'Text formatting' })}>
          {formats && <FormatTools names={names} onLink={() => onMode('link')} />}
          {!expanded && <CaretTools onLink={() => onMode('link')} />}
        </Toolbar>
      </AriaLocale>
    </Floating>
  );
}
