import {
  type ClipboardEvent,
  type CSSProperties,
  type ElementType,
  type KeyboardEvent,
  type ReactNode,
  useId,
  useRef,
} from 'react';
import { cx } from '../../ui/cx';
import { addText, placeAfter } from '../commands/add';
import { focusNeighbour, sibling } from '../commands/navigate';
import { pasteIntoLine } from '../commands/paste-into-line';
import { blockAt } from '../../content/operations/block-at';
import { isVacant } from '../block-info';
import { useBlockPath, useEditor, useFocusRequest } from '../context';
import { isComposing, keyName } from '../keys';

export interface LineInputProps {
  value: string;
  onChange(value: string): void;
  label: string;
  placeholder?: string;
  /** The element whose look it takes. Default: `p`. */
  as?: ElementType;
  className?: string;
  style?: CSSProperties;
  errors?: string[];
  /** The page's field that it edits. */
  field?: string;
}

/** Plain text without line breaks, edited in place in a block. It wraps, and grows as needed. */
export function LineInput(props: LineInputProps): ReactNode {
  const { value, onChange, label, placeholder, as: Tag = 'p', className, style, errors, field } = props;
  const editor = useEditor();
  const path = useBlockPath();
  const input = useRef<HTMLTextAreaElement>(null);
  const errorId = useId();

  useFocusRequest(editor.store, path, (target) => {
    if (target === 'block') return false;
    const start =
      target === 'start' || (typeof target === 'object' && 'line' in target && target.line === 'first');
    const offset = start ? 0 : value.length;
    input.current?.focus();
    input.current?.setSelectionRange(offset, offset);
    return true;
  });

  function writeOn(): true {
    const next = sibling(editor, path, 1);
    const data = next && blockAt(editor.store.get(), next);
    if (next && (isVacant(data) || data?.['@type'] === 'description')) editor.store.select(next, 'end');
    else addText(editor, placeAfter(editor, path));
    return true;
  }

  function onPaste(event: ClipboardEvent<HTMLTextAreaElement>): void {
    const { selectionStart, selectionEnd } = event.currentTarget;
    const write = (text: string): void =>
      onChange(value.slice(0, selectionStart) + text + value.slice(selectionEnd));
    if (pasteIntoLine(editor, path, event.clipboardData, write)) event.preventDefault();
  }

  function handles(event: KeyboardEvent<HTMLTextAreaElement>): boolean {
    const { selectionStart, selectionEnd, clientHeight } = event.currentTarget;
    const name = keyName(event);
    if (name === 'enter' || name === 'shift+enter') return writeOn();
    if (name !== 'arrowup' && name !== 'arrowdown') return false;
    const isOneLine = clientHeight < 1.5 * parseFloat(getComputedStyle(event.currentTarget).lineHeight);
    return name === 'arrowup'
      ? (isOneLine || selectionEnd === 0) && focusNeighbour(editor, path, -1, 'end')
      : (isOneLine || selectionStart === value.length) && focusNeighbour(editor, path, 1, 'start');
  }

  return (
    <>
      <Tag className={cx('line-input', className)} style={style} data-field={field}>
        {/* Gives the field its height, and the heading its text. */}
        <span>{value || placeholder} </span>
        <textarea
          ref={input}
          rows={1}
          dir="auto"
          enterKeyHint="next"
          aria-label={label}
          aria-invalid={!!errors?.length}
          aria-describedby={errors?.length ? errorId : undefined}
          placeholder={placeholder}
          value={value}
          onChange={(event) => onChange(event.target.value.replace(/\s*[\r\n]+\s*/g, ' '))}
          onPaste={field ? onPaste : undefined}
          onKeyDown={(event) => !isComposing(event.nativeEvent) && handles(event) && event.preventDefault()}
        />
      </Tag>
      {!!errors?.length && (
        <p id={errorId} role="alert" className="line-input-error">
          {errors.join(' ')}
        </p>
      )}
    </>
  );
}
