import type { Content } from '../api/types';
import { sides, standIn } from '../blocks/lazy-sides';
import { getBlocks } from '../content/tree';
import { createEditingSettings } from '../editor/richtext/settings';
import { msg } from '../i18n/translate';
import type { Config } from '../registry/config';
import type { BlockConfig } from '../registry/types';

const TYPED_IN = { blockHasOwnFocusManagement: true, sidebarTab: 0 };
const MOST_USED = { mostUsed: true };

/** A page shows its title and its description once. */
const ONCE = {
  ...TYPED_IN,
  restricted: ({ properties, block }: { properties: Content; block: BlockConfig }) =>
    getBlocks(properties).some(([, data]) => data['@type'] === block.id),
};

const OPTIONS: Record<string, Partial<BlockConfig>> = {
  title: ONCE,
  description: ONCE,
  slate: { ...TYPED_IN, ...MOST_USED },
  image: MOST_USED,
  listing: MOST_USED,
  teaser: MOST_USED,
  gridBlock: { ...MOST_USED, hasColumns: true },
  leadimage: { restricted: ({ properties }) => !('image' in properties) },
};

function addEditSide(block: BlockConfig): void {
  const { id } = block;
  Object.assign(block, { restricted: false, mostUsed: false, sidebarTab: 1 }, OPTIONS[id]);
  block.edit = standIn(`${id} edit`);
  block.icon = standIn(`${id} icon`);
  block.blockSchema = (args) =>
    sides.schemas[id]?.(args) ?? {
      fieldsets: [{ id: 'default', title: '', fields: [] }],
      properties: {},
      required: [],
    };
  if (id === 'image' || id === 'teaser') block.dataAdapter = (args) => sides.dataAdapters[id]?.(args);
}

/** The edit sides of the core blocks, as stand-ins for code that only editors download. */
export function applyEditor(config: Config): Config {
  const { blocks } = config;
  Object.values(blocks.blocksConfig).forEach(addEditSide);
  for (const block of Object.values(blocks.blocksConfig.gridBlock?.blocksConfig ?? {})) {
    addEditSide(block);
    block.schemaEnhancer = (args) => sides.columnEnhancers[block.id]?.(args) ?? args.schema;
  }
  blocks.requiredBlocks = ['title'];
  blocks.groupBlocksOrder = [
    { id: 'mostUsed', title: msg({ id: 'Most used' }) },
    { id: 'text', title: msg({ id: 'Text' }) },
    { id: 'media', title: msg({ id: 'Media' }) },
    { id: 'common', title: msg({ id: 'Common' }) },
  ];
  Object.assign(config.settings.slate, createEditingSettings());
  for (const name of ['richtext', 'slate', 'slate_richtext', 'select_querystring_field']) {
    config.widgets.widget[name] = standIn(name);
  }
  return config;
}
