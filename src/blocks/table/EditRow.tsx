import { type KeyboardEvent, memo, type ReactNode, useRef } from 'react';
import { RichText } from '../../content/rich-text/RichText';
import { useNearScreen } from '../../editor/canvas/use-near-screen';
import type { Pasted } from '../../editor/paste/read-clipboard';
import { RichTextEditor } from '../../editor/richtext/RichTextEditor';
import type { RichEditor } from '../../editor/richtext/types';
import type { FocusTarget } from '../../editor/store/types';
import { useTranslate } from '../../i18n/translate';
import type { Position, Row } from './edit-operations';

/** What cells tell their table. It stays the same object, so that typing renders one row. */
export interface CellEvents {
  onChange(at: Position, value: unknown, typing: boolean): void;
  onFocus(at: Position): void;
  onKeyDown(at: Position, event: KeyboardEvent, text: RichEditor): void;
  /** Returns true if the table has taken the paste, and false to leave it to the cell. */
  onPaste(at: Position, pasted: Pasted): boolean;
}

export const fieldOf = ({ row, column }: Position): string => `${row} ${column}`;

interface EditRowProps {
  cells: Row['cells'];
  row: number;
  isLast: boolean;
  /** The caret may come here next, so the row needs its editors even if it is off screen. */
  isAtHand: boolean;
  events: CellEvents;
}

const entersFromBelow = (target: FocusTarget): boolean =>
  target === 'end' || (typeof target === 'object' && 'line' in target && target.line === 'last');

export const EditRow = memo(function EditRow({
  cells,
  row,
  isLast,
  isAtHand,
  events,
}: EditRowProps): ReactNode {
  const t = useTranslate();
  const element = useRef<HTMLTableRowElement>(null);
  const isLive = useNearScreen(element, false) || isAtHand;
  return (
    <tr ref={element}>
      {cells.map(({ key, type, value }, column) => {
        const at = { row, column };
        const isHeader = row === 0 || type === 'header';
        return (
          <td
            key={key ?? column}
            className={isHeader ? 'header-cell' : undefined}
            onFocus={() => events.onFocus(at)}
          >
            {isLive ? (
              <RichTextEditor
                value={value}
                field={fieldOf(at)}
                label={t({ id: 'Row {row}, column {column}' }, { row: row + 1, column: column + 1 })}
                placeholder={row === 0 ? t({ id: 'Heading' }) : undefined}
                takesFocus={(target) => isLast || !entersFromBelow(target)}
                onChange={(next, { typing }) => events.onChange(at, next, typing)}
                onKeyDown={(event, text) => events.onKeyDown(at, event, text)}
                host={{ onPaste: (_text, pasted) => events.onPaste(at, pasted) }}
              />
            ) : (
              <div className="rich-text text-input">
                <RichText value={value} />
              </div>
            )}
          </td>
        );
      })}
    </tr>
  );
});
