// Some add-ons name icons by the classes of the Remix Icon font, and leave it to their maker's theme to load that.
import { fileOf } from '../modules/lookup';
import { drawIcon, drawPicture } from './assets';

export const REMIX_SHEET = fileOf({ file: 'compat/remix-icon.css' });

const REMIX_CLASS = /^ri-([a-z\d-]+?)-(?:line|fill)$/;

/** Most of the font's names are Volto's or Lucide's too. */
function iconNameOf(className: string): string | undefined {
  const name = REMIX_CLASS.exec(className)?.[1]
    ?.replace(/^arrow-(left|right|up|down)-s$/, 'chevron-$1')
    .replace(/^close$/, 'x');
  return name && drawIcon(name) ? name : undefined;
}

/** A style sheet's address for each icon class in a text. */
export function remixSheetsFor(text: string): string[] {
  return text
    .split(/\s+/)
    .filter(iconNameOf)
    .map((className) => `${REMIX_SHEET}?${className}`);
}

/** Draws the class's icon in the colour and size of the text around it. */
export function remixRule(className: string): string {
  return `.${className}::before {
    content: '';
    display: inline-block;
    inline-size: 1.25em;
    block-size: 1.25em;
    vertical-align: middle;
    background: currentColor !important;
    mask: url("${drawPicture(iconNameOf(className)!)}") center / contain no-repeat;
  }`;
}
