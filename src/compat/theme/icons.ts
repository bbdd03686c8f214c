// The icons of public pages in the form that Volto's `Icon`, and so a shadow of it, takes.
import type { IconSource } from '../../registry/types';

const outline = (path: string): IconSource => ({
  attributes: { xmlns: 'http://www.w3.org/2000/svg', viewBox: '0 0 24 24' },
  content: `<path d="${path}" fill="none" stroke="currentColor" stroke-width="1.6" stroke-linejoin="round"/>`,
});

export const CALENDAR = outline('M4 6h16v14H4zM4 10h16M8 3v5M16 3v5');
export const DOWNLOAD = outline('M12 4v11M7 10l5 5 5-5M5 20h14');
export const HOME = outline('M5 20V10l7-6 7 6v10h-5v-6h-4v6z');
export const SEARCH = outline('M15 15l6 6M10.5 4a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13z');
