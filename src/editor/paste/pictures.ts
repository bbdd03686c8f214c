import type { TextElement } from '../richtext/types';
import { MAX_RTF_LENGTH } from './limits';

/** An image this narrow is an emoji, an icon or a tracker. */
const TINY_WIDTH = 24;

const READABLE = /^(https?:\/\/|\/|data:image\/[^;,]+;base64,)/i;

/**
 * The picture that an `<img>` shows, or the text that stands for it. A picture that the browser cannot read, such as
 * one on the writer's disk, has an empty `url`.
 */
export function readPicture(element: Element): TextElement | string {
  const [src = '', lazy = '', alt = ''] = ['src', 'data-src', 'alt'].map(
    (name) => element.getAttribute(name) ?? '',
  );
  // A lazy loader shows a blank stand-in until it is time for the picture.
  const url = /^(data:|$)/.test(src) && READABLE.test(lazy) ? lazy : src;
  const isReadable = READABLE.test(url);
  const isTiny =
    parseFloat(element.getAttribute('width') ?? '') <= TINY_WIDTH &&
    !/%/.test(element.getAttribute('width')!);
  // A word processor's formulas are tiny too, and have no text.
  if (isTiny && (isReadable || alt)) return alt;
  if (!isReadable && !alt && /^(data:|$)/.test(url)) return '';
  return { type: 'img', url: isReadable ? url : '', alt, children: [{ text: '' }] };
}

function hexToBase64(hex: string): string {
  const digits = hex.replace(/\s/g, '');
  const parts: string[] = [];
  // In pieces, since a function takes only so many arguments.
  for (let at = 0; at < digits.length; at += 8192) {
    const pairs = digits.slice(at, at + 8192).match(/../g) ?? [];
    parts.push(String.fromCharCode(...pairs.map((pair) => parseInt(pair, 16))));
  }
  return btoa(parts.join(''));
}

/** Each picture of an RTF text: as a `data:` address if it is a PNG or a JPEG, and else as nothing. */
function picturesInRtf(rtf: string): Array<string | undefined> {
  const pieces = rtf.split(/\\pict\b/);
  // `\nonshppict` holds the picture before it once more, for old readers.
  const pictures = pieces
    .slice(1)
    .filter((_, index) => !/\\nonshppict\s*\{$/.test(pieces[index]!.slice(-20)));
  return pictures.map((picture) => {
    const kind = /\\(png|jpeg)blip/.exec(picture);
    const hex = kind && /[\s}]((?:89504e47|ffd8ff)[\da-f\s]+)/i.exec(picture.slice(kind.index))?.[1];
    return hex ? `data:image/${kind[1]};base64,${hexToBase64(hex)}` : undefined;
  });
}

/**
 * Word processors point their HTML at files on the writer's disk, and put the pictures themselves in the RTF that they
 * copy beside it. Only the order connects the two, so nothing is taken unless both have equally many.
 */
export function embedFromRtf(body: Element, readRtf: () => string): void {
  const images = [...body.querySelectorAll('img')];
  const isOnDisk = (image: Element): boolean => /^file:/i.test(image.getAttribute('src') ?? '');
  const rtf = images.some(isOnDisk) ? readRtf() : '';
  const pictures = rtf.length <= MAX_RTF_LENGTH ? picturesInRtf(rtf) : [];
  if (pictures.length !== images.length) return;
  images.forEach((image, index) => {
    const url = pictures[index];
    if (!url || !isOnDisk(image)) return;
    image.setAttribute('src', url);
    // It is the writer's own picture, however small.
    image.removeAttribute('width');
  });
}
