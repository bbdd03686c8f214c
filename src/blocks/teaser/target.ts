import type { Batch, BlockData, Summary } from '../../api/types';
import { flattenToAppURL, isInternalURL } from '../../api/urls';
import { searchContent } from '../../store/resources/search';
import { useResource } from '../../store/use-resource';
import { hrefOf } from '../../ui/safe-url';

/** The first item of a field that stores a list of picked items, or a bare address. */
export function pickedItem(value: unknown): Summary | undefined {
  const id = hrefOf(value);
  const first: unknown = Array.isArray(value) ? value[0] : value;
  return id ? ({ ...(typeof first === 'object' && first), '@id': id } as Summary) : undefined;
}

/**
 * The teased item as it is now. On a page, the backend has put that into the block already. A block that is
 * being edited holds only what was picked, so there it is looked up.
 */
export function useLiveTarget(data: BlockData): Summary | undefined {
  const address = hrefOf(data.href);
  const path = address && isInternalURL(address) ? flattenToAppURL(address) : null;
  const query = { 'path.depth': 0, metadata_fields: ['head_title', 'image_field', 'image_scales'] };
  const found = useResource<Batch>(path ? { ...searchContent(path, query), type: 'READ' } : null);
  return found.loading ? undefined : found.data?.items[0];
}
