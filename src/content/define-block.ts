import type { JsonSchema } from '../api/types';
import { lazyExport, preloadChunks } from '../code-splitting/lazy';
import type { AnyComponent, BlockConfig } from '../registry/types';

/** The one download that holds every block's editing module. The build gives it this name. */
export const EDITING_CHUNK = 'block-editing';

/** The exports of a block's editing module. */
export interface BlockEditing {
  /** Shows the block on the canvas. It must not change its `data` in place. */
  edit: AnyComponent;
  /** Stands for the block in the chooser and the outline. */
  icon: AnyComponent;
}

export interface BlockDefinition extends BlockConfig {
  /** Write it as `editing: () => import('./editing')`: the build finds that form, and keeps the module from visitors. */
  editing(): Promise<BlockEditing>;
}

const lazySides = new WeakSet<AnyComponent>();

/** A component that one of the editor's modules exports. It loads together with all the others. */
export function editingPart<Name extends string>(
  load: () => Promise<Record<Name, AnyComponent>>,
  name: Name,
): AnyComponent {
  const Part = lazyExport(name, load, EDITING_CHUNK);
  lazySides.add(Part);
  return Part;
}

/** Whether an edit side came from an editing module, and so keeps to the rules of `BlockEditing`. */
export const isFromEditingModule = (edit: AnyComponent): boolean => lazySides.has(edit);

/** Resolves once every block's edit side and icon render at once. */
export const loadBlockEditing = (): Promise<void> => preloadChunks([EDITING_CHUNK]);

const noSettings = (): JsonSchema => ({
  fieldsets: [{ id: 'default', title: '', fields: [] }],
  properties: {},
  required: [],
});

/**
 * Makes an entry for `blocks.blocksConfig`. Its `edit` and `icon` are components from the start, which other add-ons
 * can wrap, but their code is downloaded by editors alone.
 */
export function defineBlock({ editing, ...block }: BlockDefinition): BlockConfig {
  return {
    restricted: false,
    mostUsed: false,
    sidebarTab: 1,
    blockSchema: noSettings,
    edit: editingPart(editing, 'edit'),
    icon: editingPart(editing, 'icon'),
    ...block,
  };
}
