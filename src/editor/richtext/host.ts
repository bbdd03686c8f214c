import type { Pasted } from '../paste/read-clipboard';
import type { RichEditor } from './types';

/** What a text hands over to whatever holds it. A handler that returns true has dealt with the matter. */
export interface TextHost {
  /** Enter was pressed. */
  onBreak?(editor: RichEditor): boolean;
  /** Backspace at the start of the text (-1), or Delete at its end (1). */
  onDeleteEdge?(editor: RichEditor, step: -1 | 1): boolean;
  onPaste?(editor: RichEditor, pasted: Pasted): boolean;
  /** So many pasted pictures became markers, since the text cannot hold them. */
  onMissingImages?(count: number): void;
  /** The clipboard could not be read. */
  onPasteError?(error: unknown): void;
}
