import type { KeyboardEvent } from 'react';
import { keyName } from '../../editor/keys';
import type { EditorExtension, RichEditor } from '../../editor/richtext/types';
import { config } from '../../registry/config';
import { toggleInlineFormat } from './utils';

/** Returns true where it has dealt with the key. */
export type KeyHandler = (args: { editor: RichEditor; event: KeyboardEvent }) => unknown;

type KeyTable = Record<string, KeyHandler[]>;

declare module '../../content/rich-text/settings' {
  /** Present on a site with Volto add-ons. */
  interface SlateSettings {
    /** By key, for every text. */
    keyDownHandlers?: KeyTable;
    /** By key, for text blocks. */
    textblockKeyboardHandlers?: KeyTable;
    /** By key, for `DetachedTextBlockEditor`. */
    textblockDetachedKeyboardHandlers?: KeyTable;
    /** The mark or inline element that a shortcut such as `mod+shift+m` toggles. */
    hotkeys?: Record<string, { format: string }>;
  }
}

export function runKeyHandlers(table: KeyTable = {}, args: Parameters<KeyHandler>[0]): boolean {
  const handled =
    Object.hasOwn(table, args.event.key) && table[args.event.key]!.some((handle) => handle(args));
  if (handled) args.event.preventDefault();
  return handled;
}

export const handleKey: KeyHandler = (args) =>
  runKeyHandlers(config.settings.slate.textblockKeyboardHandlers, args);

export const handleKeyDetached: KeyHandler = (args) =>
  runKeyHandlers(config.settings.slate.textblockDetachedKeyboardHandlers, args);

const sorted = (shortcut: string): string =>
  shortcut
    .toLowerCase()
    .replace(/\b(ctrl|control|cmd|command|meta)\+/, 'mod+')
    .split('+')
    .sort()
    .join('+');

const handleHotkey: KeyHandler = ({ editor, event }) => {
  const pressed = sorted(keyName(event));
  const [, hotkey] =
    Object.entries(config.settings.slate.hotkeys ?? {}).find(([keys]) => sorted(keys) === pressed) ?? [];
  if (!hotkey) return false;
  event.preventDefault();
  toggleInlineFormat(editor, hotkey.format);
  return true;
};

function listening(handle: KeyHandler): EditorExtension {
  return (editor) => {
    const before = editor.onKeyDown;
    editor.onKeyDown = (event) => void (handle({ editor, event }) || before?.(event));
    return editor;
  };
}

export const withTextKeys = listening(
  (args) => handleHotkey(args) || runKeyHandlers(config.settings.slate.keyDownHandlers, args),
);

export const withTextBlockKeys = listening(handleKey);
