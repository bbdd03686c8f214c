import type { BlocksContainer } from '../../api/types';
import type { BlockPath } from '../../content/operations/containers';

/** All that a form holds: an item's fields, and its blocks if it has any. */
export type EditorData = Record<string, unknown> & BlocksContainer;

export type SidebarTab = 'page' | 'block' | 'outline';

/** Blocks of one container. The first id is where the selection began, and the last where it reaches. */
export interface BlockSelection {
  parent: BlockPath;
  ids: string[];
}

export interface TextPoint {
  path: number[];
  offset: number;
}

export interface Caret {
  anchor: TextPoint;
  focus: TextPoint;
  /** Which of a block's texts it is in, such as a table's cell. */
  field?: string;
}

/**
 * Where focus goes in a block: an end of its text, its first or last line at a distance from the window's left,
 * an exact place, or the block as a whole.
 */
export type FocusTarget = 'start' | 'end' | 'block' | { line: 'first' | 'last'; x: number } | Caret;

export interface EditorState {
  data: EditorData;
  selection: BlockSelection | null;
  /** Asks the selected block to take focus. Each request is a new object. */
  focus: { target: FocusTarget; done?: boolean } | null;
  tab: SidebarTab;
  /** Null until someone chooses: open on a wide screen, and closed on a narrow one. */
  sidebarOpen: boolean | null;
}

export interface UpdateOptions {
  /** Changes of one group in quick succession make one undo step. */
  group?: string;
  selection?: BlockSelection | null;
  focus?: FocusTarget;
}

export interface EditorStore {
  get(): EditorData;
  getState(): EditorState;
  subscribe(listener: () => void): () => void;
  /** The one way that data changes. All changes made in one event are one undo step. */
  update(change: (data: EditorData) => EditorData, options?: UpdateOptions): void;
  setField(name: string, value: unknown): void;
  /** With `undoable: false`, the history is forgotten too. */
  replace(data: EditorData, options?: { undoable?: boolean }): void;
  undo(): void;
  redo(): void;
  canUndo(): boolean;
  canRedo(): boolean;
  select(block: string | BlockPath | null, focus?: FocusTarget): void;
  setSelection(selection: BlockSelection | null, focus?: FocusTarget): void;
  /** Notes where the caret is, for undo to put it back. Listeners are not told. */
  setCaret(caret: Caret | null): void;
  getCaret(): Caret | null;
  showTab(tab: SidebarTab): void;
  setSidebar(change: Partial<Pick<EditorState, 'tab' | 'sidebarOpen'>>): void;
}
