import './richtext.css';
import {
  type HTMLAttributes,
  type KeyboardEvent,
  type ReactNode,
  useContext,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { DecoratedRange, NodeEntry } from 'slate';
import { IS_FOCUSED } from 'slate-dom';
import { Editable, ReactEditor, Slate } from 'slate-react';
import { Guard } from '../../rendering/Guard';
import { isSamePath } from '../../content/operations/containers';
import { useTranslate } from '../../i18n/translate';
import { cx } from '../../ui/cx';
import { reportMissingImages, reportPasteError } from '../commands/paste';
import { BlockPathContext, EditorContext, useFocusRequest } from '../context';
import { isComposing, keyName } from '../keys';
import { currentPath } from '../store/selection';
import { createEditorStore } from '../store/store';
import type { FocusTarget } from '../store/types';
import { caretOf, catchUpWithCaret, focusText } from './caret';
import { RichEditorContext } from './editor-context';
import { FixedToolbar } from './FixedToolbar';
import type { TextHost } from './host';
import { isBlank } from './nodes';
import { slateSettings } from './read-settings';
import { ExtrasContext, renderElement, renderLeaf } from './render';
import { type Activity, formatByKey, indentByTab, leaveByKey } from './text-keys';
import { TextToolbar, type ToolbarMode } from './TextToolbar';
import type { EditorExtension, RichEditor, TextElement } from './types';
import { type TextChange, useControlledEditor } from './use-controlled-editor';

export interface RichTextEditorProps {
  /** Slate JSON as Volto stores it. */
  value: unknown;
  onChange(value: TextElement[], change: TextChange): void;
  /** The accessible name. Default: “Text”. */
  label?: string;
  placeholder?: string;
  readOnly?: boolean;
  /** Whether add-ons' helpers show. Default: from the first time that the text has focus. */
  selected?: boolean;
  /** Read once, when the editor is made. */
  extensions?: EditorExtension[];
  /** In place of `settings.slate.toolbarButtons`. */
  toolbarButtons?: string[];
  /** Shows the toolbar above the text at all times, not beside the selection. */
  fixedToolbar?: boolean;
  /** What the Slate editor's `getBlockProps()` returns. */
  blockProps?: object;
  /** Runs first. Call `preventDefault()` to keep the key from the editor. */
  onKeyDown?(event: KeyboardEvent<HTMLElement>, editor: RichEditor): void;
  /** Tells apart the texts of one block, so that undo returns to the right one. */
  field?: string;
  /** Whether this text is the one to focus, of several in a block. */
  takesFocus?(target: FocusTarget): boolean;
  host?: TextHost;
  /** For the editable element. */
  attributes?: HTMLAttributes<HTMLDivElement>;
  /** Rendered inside `<Slate>`. */
  children?: ReactNode;
}

/** Stands in for the block editor's store where a text is edited outside it. */
const NO_STORE = createEditorStore({});

/** A controlled rich text editor. Inside a block, it also takes that block's focus and passes the caret on. */
export function RichTextEditor(props: RichTextEditorProps): ReactNode {
  const { value, onChange, extensions, field, attributes, blockProps, readOnly } = props;
  const t = useTranslate();
  const canvas = useContext(EditorContext);
  const path = useContext(BlockPathContext);
  const store = canvas?.store ?? NO_STORE;
  const [mode, setMode] = useState<ToolbarMode>('auto');
  const [wasFocused, setWasFocused] = useState(false);
  const activity = useRef<Activity>('arrived');
  const isPressed = useRef(false);

  const [editor, flush] = useControlledEditor({
    value,
    extensions,
    onChange,
    host: {
      onPasteError: (error) => reportPasteError({ t }, error),
      onMissingImages: (count) => reportMissingImages({ t }, count),
      ...props.host,
    },
    onCaret(text, range) {
      const caret = path && isSamePath(currentPath(store.getState().selection), path) && caretOf(text, range);
      if (caret) store.setCaret({ ...caret, field });
    },
  });
  editor.getBlockProps = () => ({ ...blockProps });

  useFocusRequest(store, path, (target) => {
    if (target === 'block' || readOnly || props.takesFocus?.(target) === false) return false;
    if (typeof target === 'object' && 'anchor' in target && target.field !== field) return false;
    focusText(editor, target);
    return true;
  });

  function onKeyDown(event: KeyboardEvent<HTMLDivElement>): boolean {
    if (isComposing(event.nativeEvent)) return false;
    const name = keyName(event);
    if (event.key !== 'Tab' && event.key !== 'Shift')
      activity.current = /^(shift\+)?.$/u.test(name) ? 'typed' : 'placed';
    catchUpWithCaret(editor);
    props.onKeyDown?.(event, editor);
    if (!event.defaultPrevented) editor.onKeyDown?.(event);
    if (event.defaultPrevented) return true;
    const opens = ({ 'mod+k': 'link', 'alt+f10': 'keyboard' } as Record<string, ToolbarMode>)[name];
    if (opens) setMode(opens);
    const rtl = name.includes('arrow') && getComputedStyle(event.currentTarget).direction === 'rtl';
    const handled =
      !!opens ||
      formatByKey(editor, name, event.code) ||
      indentByTab(editor, name, activity.current) ||
      !!(canvas && path && leaveByKey(editor, name, canvas, path, rtl));
    if (handled) event.preventDefault();
    return handled;
  }

  const { persistentHelpers, runtimeDecorators } = slateSettings();
  const decorate = useMemo(
    () => (entry: NodeEntry) =>
      runtimeDecorators.reduce<DecoratedRange[]>((all, add) => add(editor, entry, all), []),
    [editor, runtimeDecorators],
  );
  const { metadata } = (blockProps ?? {}) as { metadata?: unknown };
  const extras = useMemo(() => ({ metadata }), [metadata]);
  const [first, ...others] = editor.children as TextElement[];
  const placeholder =
    others.length === 0 && first?.type === 'p' && isBlank([first]) ? props.placeholder : undefined;
  const active = !readOnly && (props.selected ?? wasFocused);

  return (
    <Slate editor={editor} onChange={flush}>
      <RichEditorContext value={editor}>
        {props.fixedToolbar && !readOnly && <FixedToolbar onLink={() => setMode('link')} />}
        <ExtrasContext value={extras}>
          <Editable
            disableDefaultStyles
            aria-label={props.label ?? t({ id: 'Text' })}
            aria-placeholder={placeholder}
            {...attributes}
            className={cx('rich-text text-input', attributes?.className)}
            readOnly={readOnly}
            renderElement={renderElement}
            renderLeaf={renderLeaf}
            decorate={decorate}
            onKeyDown={onKeyDown}
            onFocus={() => setWasFocused(true)}
            onPointerUp={() => (activity.current = 'placed')}
            onMouseDownCapture={() => (isPressed.current = true)}
            onMouseUpCapture={() => (isPressed.current = false)}
            onFocusCapture={() => {
              // Slate misses a change of focus just after it moved the caret, and would then take the caret back.
              IS_FOCUSED.set(editor, true);
              // Firefox places the caret before it gives focus. Slate's next render would remove one that it does not know.
              if (isPressed.current || !editor.selection) catchUpWithCaret(editor);
            }}
            onBlurCapture={({ currentTarget }) => {
              if (currentTarget === document.activeElement) return;
              IS_FOCUSED.delete(editor);
              activity.current = 'arrived';
              isPressed.current = false;
            }}
            onPaste={(event) => {
              event.preventDefault();
              catchUpWithCaret(editor);
              editor.insertData(event.clipboardData);
            }}
            // Android holds back typed text until a word ends, and shortcuts need to see it.
            onDOMBeforeInput={({ data }) => {
              if (data && /[ /*_~`]$/.test(data))
                queueMicrotask(() => ReactEditor.androidScheduleFlush(editor));
            }}
          />
        </ExtrasContext>
        {active && (
          <TextToolbar
            mode={mode}
            onMode={setMode}
            buttons={props.toolbarButtons}
            caretOnly={props.fixedToolbar}
          />
        )}
        {active &&
          persistentHelpers.map((Helper, index) => (
            <Guard key={index}>
              <Helper editor={editor} />
            </Guard>
          ))}
        {props.children}
      </RichEditorContext>
    </Slate>
  );
}
