import type { MouseEvent, ReactNode } from 'react';
import { Toolbar } from 'react-aria-components/Toolbar';
import { useSlateStatic } from 'slate-react';
import { useTranslate } from '../../i18n/translate';
import { AriaLocale } from '../../ui/kit/AriaLocale';
import { caretOf, catchUpWithCaret, focusText } from './caret';
import { slateSettings } from './read-settings';
import { FormatTools } from './TextTools';

/** The formatting buttons above a form's text. */
export function FixedToolbar({ onLink }: { onLink(): void }): ReactNode {
  const editor = useSlateStatic();
  const t = useTranslate();
  // A button may be pressed before the text ever had a caret.
  const returnToText = ({ target }: MouseEvent): unknown =>
    (target as Element).closest('button') && focusText(editor, caretOf(editor) ?? 'end');
  return (
    <div
      className="richtext-field-tools"
      onMouseDownCapture={() => catchUpWithCaret(editor)}
      onClickCapture={returnToText}
    >
      <AriaLocale>
        <Toolbar className="text-toolbar" aria-label={t({ id: 'Text formatting' })}>
          <FormatTools names={slateSettings().expandedToolbarButtons} onLink={onLink} />
        </Toolbar>
      </AriaLocale>
    </div>
  );
}
