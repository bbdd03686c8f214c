// The types of rich text elements, and of the DOM's nodes, under Volto's names.

export const BLOCKQUOTE = 'blockquote';
export const FOOTNOTE = 'footnote';
export const H2 = 'h2';
export const H3 = 'h3';
export const IMAGE = 'img';
export const LI = 'li';
/** The older of Volto's two link elements. The editor writes `SIMPLELINK`. */
export const LINK = 'a';
export const OL = 'ol';
export const P = 'p';
export const SIMPLELINK = 'link';
export const TABLE = 'table';
export const TBODY = 'tbody';
export const TD = 'td';
export const TFOOT = 'tfoot';
export const TH = 'th';
export const THEAD = 'thead';
export const TR = 'tr';
export const UL = 'ul';

export const COMMENT = 8;
export const ELEMENT_NODE = 1;
export const TEXT_NODE = 3;
