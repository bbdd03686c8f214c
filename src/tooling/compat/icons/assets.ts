import path from 'node:path';
import { createElement, type ElementType } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { PACKAGE_SRC } from '../../package-root';
import { ICON_NAMES } from './names';
import { type InlineSvg, parseSvg } from './svg';

/** Themes leave room for Volto's logo, so the one that stands in has its size. */
export const LOGO = {
  request: '@plone/volto/components/theme/Logo/Logo.svg',
  file: path.join(PACKAGE_SRC, 'compat/theme/pictures/logo.svg'),
};

const XMLNS = 'http://www.w3.org/2000/svg';
const ICON = /^@plone\/volto(?:-slate)?\/(?:.*\/)?icons\/([\w-]+)\.svg$/;

const THEME_REQUEST = /^@plone\/volto\/(theme(\.js)?$|\.\.\/theme\/themes\/)/;

/** Volto's placeholder pictures, and the icon that is shown large in place of each. */
const PICTURES: Record<string, string> = {
  'components/manage/Blocks/Image/block-image.svg': 'image',
  'components/manage/Blocks/Listing/default-image.svg': 'image',
  'components/manage/Blocks/Maps/block-maps.svg': 'map',
  'components/manage/Blocks/Video/block-video.svg': 'video',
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

/** The code of a module that stands for one of Volto's icons, pictures or style sheets. */
export function assetModule(request: string): string | undefined {
  // Aliases resolve these.
  if (THEME_REQUEST.test(request)) return `import ${JSON.stringify(request)};`;
  if (request === LOGO.request) return `export { default } from ${JSON.stringify(LOGO.file)};`;
  const icon = ICON.exec(request)?.[1];
  const picture = PICTURES[request.replace('@plone/volto/', '')];
  const value = icon ? drawIcon(icon) : picture && drawPicture(picture);
  // The name makes each module unlike all others, so that a shadow can replace just one.
  return value ? `export default ${JSON.stringify(value)}; // ${request}` : undefined;
}
