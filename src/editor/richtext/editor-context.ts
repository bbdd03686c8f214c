import { createContext } from 'react';
import type { RichEditor } from './types';

/** The Slate editor around an element, or null on a page. Elements that visitors see read it without loading Slate. */
export const RichEditorContext = createContext<RichEditor | null>(null);
