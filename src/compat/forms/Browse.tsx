import { type ReactNode, useEffect, useEffectEvent } from 'react';
import type { Summary } from '../../api/types';
import { getBaseUrl } from '../../api/urls';
import { useObjectBrowser } from '../../forms/browser/use-object-browser';
import type { BlockEditProps } from '../../registry/types';

export interface BrowseRequest {
  mode?: 'link' | 'image' | 'multiple';
  currentPath?: string;
  selectableTypes?: string[];
  maximumSelectionSize?: number;
  onSelectItem?(path: string, item: Summary): void;
  /** Without `onSelectItem`, the key of the block's data that gets the path. */
  dataName?: string;
}

interface BrowseProps {
  request: BrowseRequest;
  /** The props of the component that asked. */
  owner: Partial<BlockEditProps>;
  onDone(): void;
}

/** Opens the object browser for one call of `openObjectBrowser`. */
export function Browse({ request, owner, onDone }: BrowseProps): ReactNode {
  const browse = useObjectBrowser();
  const answer = useEffectEvent((items: Summary[] | null) => {
    const { onSelectItem, mode = 'image', dataName = mode === 'image' ? 'url' : 'href' } = request;
    for (const item of items ?? []) {
      if (onSelectItem) onSelectItem(item['@id'], item);
      else if (owner.block && owner.data)
        owner.onChangeBlock?.(owner.block, { ...owner.data, [dataName]: item['@id'] });
    }
    onDone();
  });
  useEffect(() => {
    const { mode = 'image', currentPath, selectableTypes, maximumSelectionSize: maximum } = request;
    const initialPath = currentPath && getBaseUrl(currentPath);
    void browse({ mode, initialPath, selectableTypes, maximum }).then((items) => answer(items));
  }, [browse, request]);
  return null;
}
