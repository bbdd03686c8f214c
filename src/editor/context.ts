import { createContext, useContext, useEffectEvent, useLayoutEffect } from 'react';
import type { IntlShape } from 'react-intl';
import { type BlockPath, isSamePath, startsWithPath } from '../content/operations/containers';
import type { Translate } from '../i18n/translate';
import type { Rules } from './commands/rules';
import type { EditorServices } from './services';
import type { Readable } from './store/block-store';
import { currentPath } from './store/selection';
import type { EditorStore, FocusTarget } from './store/types';
import { useEditorState } from './store/hooks';
import type { BlockError } from './validate-blocks';

/** All that commands and blocks need. It stays the same object while someone edits. */
export interface EditorHandle extends EditorServices {
  /** Holds the blocks of this canvas. */
  store: EditorStore;
  /** Holds the page. It differs from `store` inside a container that an add-on controls. */
  page: EditorStore;
  /** What the canvas takes at its top level. */
  rules: Rules;
  pathname: string;
  contentType?: string;
  onChangeField(name: string, value: unknown): void;
  intl: IntlShape;
  t: Translate;
}

export const EditorContext = createContext<EditorHandle | null>(null);

/** The block that is being rendered. Null in the sidebar, whose fields never stand for the block itself. */
export const BlockPathContext = createContext<BlockPath | null>(null);

/** Errors of the page's fields, for the blocks that edit a field in place. */
export const FieldErrorsContext = createContext<Record<string, string[] | undefined>>({});

/** The setting of a block that stood in the way of the last save. */
export const BlockErrorContext = createContext<BlockError | undefined>(undefined);

export function useEditor(): EditorHandle {
  const editor = useContext(EditorContext);
  if (!editor) throw new Error('A block’s edit side can only be rendered inside the block editor.');
  return editor;
}

export function useBlockPath(): BlockPath {
  const path = useContext(BlockPathContext);
  if (!path) throw new Error('This component belongs inside a block on the editor’s canvas.');
  return path;
}

/**
 * Offers each request to focus a block to `take`, which returns true if it did. The innermost and first is asked
 * first. With `inner`, requests for the blocks inside this one are offered too.
 */
export function useFocusRequest(
  store: Readable,
  path: BlockPath | null,
  take: (target: FocusTarget) => boolean,
  inner = false,
): void {
  const request = useEditorState(store, ({ focus, selection }) =>
    focus && path && (inner ? startsWithPath : isSamePath)(currentPath(selection), path) ? focus : null,
  );
  const offer = useEffectEvent(take);
  useLayoutEffect(() => {
    if (request && !request.done) request.done = offer(request.target);
  }, [request]);
}
