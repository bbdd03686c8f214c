import type { IntlShape } from 'react-intl';
import type { BlockData, BlocksContainer, JsonSchema } from '../../api/types';
import { withBlockDefaults } from '../../content/block-defaults';
import { styleClassNames, styleProperties } from '../../content/block-styles';
import { blockConfigOf } from '../../content/load-blocks';
import { childContainer, getBlocks, type BlockEntry, walkBlocks } from '../../content/tree';
import { schemaDefaults } from '../../editor/schema/defaults';
import { config } from '../../registry/config';
import type { BlocksConfig } from '../../registry/types';

type Values = Record<string, unknown>;

function keyEnding(holder: object | null | undefined, ending: string): string | null {
  return Object.keys(holder ?? {}).find((key) => key !== 'volto.blocks' && key.endsWith(ending)) ?? null;
}

export const getBlocksFieldname = (holder?: object | null): string | null => keyEnding(holder, 'blocks');

export const getBlocksLayoutFieldname = (holder?: object | null): string | null =>
  keyEnding(holder, 'blocks_layout');

export const hasBlocksData = (holder?: object | null): boolean => getBlocksFieldname(holder) !== null;

/** A block has a value unless its type says otherwise. */
export function blockHasValue(data: BlockData | undefined): boolean {
  return !!data && (blockConfigOf(data['@type'])?.blockHasValue?.(data) ?? true);
}

export function visitBlocks(content: BlocksContainer, visit: (entry: BlockEntry) => void): void {
  walkBlocks(content, (id, data) => visit([id, data]));
}

export function isBlockContainer(block?: BlockData | null): boolean {
  return hasBlocksData(block) || hasBlocksData(block?.data as object | undefined);
}

/** Ids in the layout that have no block. */
export function getInvalidBlockLayoutIds(container?: BlocksContainer | null): string[] {
  return container?.blocks_layout?.items?.filter((id) => id && !container.blocks?.[id]) ?? [];
}

/** The container, at any depth, of the block that has this id. */
export function findParent(form: BlocksContainer, { blockId }: { blockId: string }): BlocksContainer | false {
  const top = childContainer(form as BlockData) ?? form;
  const containers = [top, ...getAllBlocks(top).flatMap((block) => childContainer(block) ?? [])];
  return containers.find(({ blocks }) => blocks?.[blockId]) ?? false;
}

/** Where the block that has this id keeps its children. */
export function findContainer(
  form: BlocksContainer,
  { containerId }: { containerId: string },
): BlocksContainer | undefined {
  const block = (findParent(form, { blockId: containerId }) || {}).blocks?.[containerId];
  return block && childContainer(block);
}

/** The ids of the blocks of these types, at any depth, after those in `found`. */
export function findBlocks(
  blocks: Record<string, BlockData> | null | undefined,
  types: string[],
  found: string[] = [],
): string[] {
  walkBlocks({ blocks: blocks ?? {}, blocks_layout: { items: Object.keys(blocks ?? {}) } }, (id, data) => {
    if (types.includes(data['@type'])) found.push(id);
  });
  return found;
}

/** Every block at any depth, in reading order, after those in `found`. */
export function getAllBlocks(content: BlocksContainer, found: BlockData[] = []): BlockData[] {
  walkBlocks(content, (_id, data) => found.push(data));
  return found;
}

interface BlockTree {
  id: string;
  title: string;
  data: BlockData;
  children: BlockTree[];
}

export function getBlocksHierarchy(container: BlocksContainer): BlockTree[] {
  return getBlocks(container).map(([id, data]) => ({
    id,
    title: data['@type'],
    data,
    children: getBlocksHierarchy((data.data ?? data) as BlocksContainer),
  }));
}

function neighbour(container: BlocksContainer, id: string, step: number): BlockEntry | undefined {
  const entries = getBlocks(container);
  const index = entries.findIndex(([other]) => other === id);
  return index < 0 ? undefined : entries[index + step];
}

export const nextBlockId = (container: BlocksContainer, id: string): string | null =>
  neighbour(container, id, 1)?.[0] ?? null;

export const previousBlockId = (container: BlocksContainer, id: string): string | null =>
  neighbour(container, id, -1)?.[0] ?? null;

export function getPreviousNextBlock(args: {
  content: BlocksContainer;
  block: string;
}): Array<BlockData | undefined> {
  return [-1, 1].map((step) => neighbour(args.content, args.block, step)?.[1]);
}

function mergeOver(defaults: Values, data: Values): Values {
  const isGroup = (value: unknown): value is Values => (value as object | null)?.constructor === Object;
  const given = Object.entries(data).filter(([, value]) => value !== undefined);
  const merged = given.map(([key, value]) => {
    const inner = defaults[key];
    return [key, isGroup(inner) && isGroup(value) ? mergeOver(inner, value) : value];
  });
  return { ...defaults, ...Object.fromEntries(merged) };
}

export function applySchemaDefaults(args: { data?: Values | null; schema?: JsonSchema }): Values {
  return mergeOver(schemaDefaults(args.schema), args.data ?? {});
}

export function applyBlockDefaults(
  { data, intl }: { data: BlockData; intl: IntlShape },
  blocksConfig?: BlocksConfig | null,
): BlockData {
  const block = blockConfigOf(data?.['@type'], blocksConfig ?? undefined);
  return block ? withBlockDefaults(data, block, intl) : data;
}

/** `prefix` names the groups around the styles, as in `outer--inner--`. */
function inGroups(styles: Values | undefined, prefix: string): Values | undefined {
  return prefix ? { [prefix.replace(/--$/, '')]: styles } : styles;
}

export function buildStyleClassNamesFromData(styles?: Values, prefix = ''): string[] {
  return styleClassNames(inGroups(styles, prefix));
}

export function styleToClassName(key: string, value: unknown, prefix = ''): string | null {
  return buildStyleClassNamesFromData({ [key]: value }, prefix)[0] ?? null;
}

/** Takes a block, or as in Volto 17 its styles. */
export function buildStyleObjectFromData(
  data?: Values | null,
  prefix = '',
  container: BlocksContainer = {},
): object {
  if (!data?.['@type']) return styleProperties(inGroups((data?.styles ?? data) as Values, prefix));
  const enhancers = config.getUtilities({ type: 'styleWrapperStyleObjectEnhancer' });
  return Object.assign(
    styleProperties(inGroups(data.styles as Values, prefix)),
    ...enhancers.map(({ method }) => method({ data, container })),
  );
}

export function buildStyleClassNamesExtenders(args: {
  block: string;
  content: BlocksContainer;
  data: BlockData;
  classNames: string[];
}): string[] {
  return config.settings.styleClassNameExtenders.reduce(
    (classNames, extend) => extend({ ...args, classNames }),
    args.classNames,
  );
}

export interface StyleDefinition {
  name: string;
  style?: Record<string, string>;
}

export function findStyleByName(
  definitions: StyleDefinition[] | undefined,
  name: unknown,
): StyleDefinition['style'] {
  return definitions?.find((definition) => definition.name === name)?.style;
}
