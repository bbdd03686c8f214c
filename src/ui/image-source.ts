import type { ImageField, ImageScale } from '../api/types';
import { encodePath, joinPath, toHref } from '../api/urls';

/** An item with an image field, or a summary or block that describes one in `image_scales`. */
export interface ImageHolder {
  '@id'?: string;
  image_field?: string | null;
  image_scales?: Record<string, ImageField[]> | null;
  [field: string]: unknown;
}

export interface ImageSource {
  src: string;
  srcSet?: string;
  width?: number;
  height?: number;
}

/** Icon-sized scales would lengthen every `srcset` and serve no screen. */
const MIN_WIDTH = 200;

function fieldOf(item: ImageHolder, imageField: string | undefined): ImageField | undefined {
  const name = imageField || item.image_field || 'image';
  const scales = item.image_scales ?? {};
  // Plone refreshes the scales stored in a block, but leaves `image_field` as it was.
  const stale = imageField ? undefined : Object.values(scales)[0];
  const field = (scales[name] ?? stale)?.[0] ?? (item[name] as ImageField | undefined);
  return typeof field?.download === 'string' ? field : undefined;
}

export function hasImage(item: ImageHolder | null | undefined, imageField?: string): boolean {
  return !!item && !!fieldOf(item, imageField);
}

/** The attributes of an `<img>` for an item's image, or undefined if it has none. */
export function imageSource(item: ImageHolder, imageField?: string): ImageSource | undefined {
  const field = fieldOf(item, imageField);
  if (!field) return undefined;
  // Summaries give addresses relative to the item. A space in one would end its `srcset` entry.
  const base = toHref(joinPath(encodePath(field.base_path || item['@id'] || '/'), ''));
  const urlOf = ({ download }: ImageScale): string =>
    /^(\/|https?:)/.test(download) ? toHref(download).replaceAll(' ', '%20') : joinPath(base, download);
  // Plone gives -1 or 0 for a size that it could not read.
  const size = field.width > 0 && field.height > 0 ? { width: field.width, height: field.height } : undefined;
  // Browsers draw no TIFF. Plone serves the original as it is, and any scale as a JPEG.
  const drawn = field.download.replace(/(@@images\/\w+)-.*\.tiff?$/, '$1/huge');
  const src = urlOf({ ...field, download: drawn });
  if (!size || field['content-type'] === 'image/svg+xml') return { src, ...size };

  const byWidth = new Map<number, string>();
  for (const scale of Object.values(field.scales ?? {})) {
    if (scale.width >= MIN_WIDTH && scale.width < size.width) byWidth.set(scale.width, urlOf(scale));
  }
  if (byWidth.size === 0) return { src, ...size };
  const entries = [...byWidth.set(size.width, src)].sort(([a], [b]) => a - b);
  return { src, srcSet: entries.map(([width, url]) => `${url} ${width}w`).join(', '), ...size };
}
