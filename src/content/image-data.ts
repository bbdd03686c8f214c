import type { BlockData, Summary } from '../api/types';

/** What an image block stores of its picture. `item` is the Image, if the address is one of this site's. */
export function imageData(url: string, item?: Partial<Summary>): Partial<BlockData> {
  return { url, image_field: item?.image_field ?? undefined, image_scales: item?.image_scales ?? undefined };
}
