import type { Summary } from '../../api/types';

export interface BrowseOptions {
  /** `link` picks one item, `image` one image, and `multiple` any number of items. */
  mode: 'link' | 'image' | 'multiple';
  title?: string;
  /** The folder to start in. Default: that of the item on show. */
  initialPath?: string;
  selectableTypes?: string[];
  onlyFolderishSelectable?: boolean;
  /** The most items that `multiple` picks. */
  maximum?: number;
}

/** The types that can be picked. Empty means all. */
export function typesOf({ mode, selectableTypes }: BrowseOptions): string[] {
  return selectableTypes?.length ? selectableTypes : mode === 'image' ? ['Image'] : [];
}

export function isSelectable(item: Summary, options: BrowseOptions): boolean {
  const types = typesOf(options);
  if (options.onlyFolderishSelectable && !item.is_folderish) return false;
  return types.length === 0 || types.includes(item['@type']);
}
