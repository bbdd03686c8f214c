import { blockConfigOf } from '../../content/load-blocks';
import { blockAt } from '../../content/operations/block-at';
import { currentPath } from '../store/selection';
import type { EditorStore } from '../store/types';

/** Turns the sidebar to the tab that a newly selected block asks for, unless the outline is in use. */
export function followSelection(store: EditorStore): () => void {
  let followed = store.getState().selection;
  return store.subscribe(() => {
    const { data, selection, tab } = store.getState();
    if (selection === followed) return;
    followed = selection;
    const block = blockConfigOf(blockAt(data, currentPath(selection))?.['@type'] ?? '');
    const wanted = block && ((block.sidebarTab ?? 1) || block.schemaEnhancer) ? 'block' : 'page';
    if (tab !== 'outline' && tab !== wanted) store.setSidebar({ tab: wanted });
  });
}
