import { FILE_PATH, flattenToAppURL, isInternalURL, joinPath } from '../../api/urls';

/** The file behind an address that a block stores, which on this site is that of an Image item. */
export function imageFileOf(url: string | undefined, scale?: string): string | undefined {
  if (!url || !isInternalURL(url) || FILE_PATH.test(url)) return url;
  return joinPath(flattenToAppURL(url), '@@images/image', ...(scale ? [scale] : []));
}

/** The `sizes` of an image that is aligned so. */
export function sizesFor(align: string | undefined): string {
  if (align === 'full') return '100vw';
  if (align === 'wide') return '(min-width: 76rem) 72rem, 100vw';
  if (align === 'left' || align === 'right') return '(min-width: 40rem) 23rem, 100vw';
  return '(min-width: 50rem) 46rem, 100vw';
}
