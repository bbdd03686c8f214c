import { createElement, type ElementType } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { ICON_NAMES } from './names';
import { type InlineSvg, parseSvg } from './svg';

const XMLNS = 'http://www.w3.org/2000/svg';
const ICON = /^@plone\/volto(?:-slate)?\/(?:.*\/)?icons\/([\w-]+)\.svg$/;

/** Volto's placeholder pictures, and the icon that is shown large in place of each. */
const PICTURES: Record<string, string> = {
  'components/manage/Blocks/Image/block-image.svg': 'image',
  'components/manage/Blocks/Listing/default-image.svg': 'image',
  'components/manage/Blocks/Maps/block-maps.svg': 'map',
  'components/manage/Blocks/Video/block-video.svg': 'video',
  'components/theme/Logo/Logo.svg': 'landmark',
};

/** The Lucide icon for one of Volto's names. */
export function drawIcon(name: string): InlineSvg | undefined {
  const lucideName = Object.hasOwn(ICON_NAMES, name) ? ICON_NAMES[name]! : name;
  const exported = lucideName.replace(/(?:^|-)(\w)/g, (_all, letter: string) => letter.toUpperCase());
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- large, and only Volto add-ons need it
  const icon = (require('lucide-react') as Record<string, ElementType | undefined>)[`${exported}Icon`];
  if (!icon) return undefined;
  const { content } = parseSvg(renderToStaticMarkup(createElement(icon)));
  const strokes =
    'fill="none" stroke="currentColor" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"';
  // Add-ons choose sizes for icons that have a margin.
  return { attributes: { xmlns: XMLNS, viewBox: '-3 -3 30 30' }, content: `<g ${strokes}>${content}</g>` };
}

/** An icon as an address for an `<img>` or a style sheet. */
export function drawPicture(name: string): string {
  const { attributes, content } = drawIcon(name)!;
  const svg = `<svg xmlns="${XMLNS}" viewBox="${attributes.viewBox}" width="96" height="96" color="#878e9b">${content}</svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

/** The code of a module that stands for one of Volto's icons or pictures. */
export function assetModule(request: string): string | undefined {
  const icon = ICON.exec(request)?.[1];
  const picture = PICTURES[request.replace('@plone/volto/', '')];
  const value = icon ? drawIcon(icon) : picture && drawPicture(picture);
  return value ? `export default ${JSON.stringify(value)};` : undefined;
}
