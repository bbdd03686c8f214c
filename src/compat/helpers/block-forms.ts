import type { IntlShape } from 'react-intl';
import type { BlockData, BlocksContainer, JsonSchema } from '../../api/types';
import { blockConfigOf } from '../../content/load-blocks';
import { insertBlocks } from '../../content/operations/insert-blocks';
import { newBlockId } from '../../content/operations/new-block-id';
import { removeBlocks } from '../../content/operations/remove-blocks';
import { walkBlocks } from '../../content/tree';
import { schemaWith } from '../../editor/schema/build';
import { config } from '../../registry/config';
import type { BlocksConfig } from '../../registry/types';
import { reorderArray } from './utils';

type Form = BlocksContainer;

interface NewBlock {
  id: string;
  value: BlockData;
  /** Volto's own callers pass null. */
  blocksConfig?: BlocksConfig | null;
  formData: Form;
  intl?: IntlShape;
}

const idsOf = (form: Form): string[] => form.blocks_layout?.items ?? [];

/** Blocks register this, or build on it, as `schema`: their settings in a type's layout, which Portico does not show. */
export const layoutSettingsSchema: JsonSchema = schemaWith({});

export function blocksFormGenerator(count: number, type?: string): Required<Form> {
  const items = Array.from({ length: count }, newBlockId);
  return {
    blocks: Object.fromEntries(items.map((id) => [id, { '@type': type || 'empty' }])),
    blocks_layout: { items },
  };
}

export const emptyBlocksForm = (): Required<Form> => blocksFormGenerator(1, config.settings.defaultBlockType);

/** Unlike the editor's own, it also stores a block that is not there yet: add-ons then add its id to the layout. */
export function changeBlock(form: Form, id: string, value: BlockData): Form {
  return { ...form, blocks: { ...form?.blocks, [id]: value } };
}

/** Stores what the type's `initialValue` makes of a new block. */
export function applyBlockInitialValue({ id, value, blocksConfig, formData, intl }: NewBlock): Form {
  const initial = blockConfigOf(value?.['@type'], blocksConfig ?? undefined)?.initialValue;
  return typeof initial === 'function'
    ? changeBlock(formData, id, initial({ id, value, formData, intl }))
    : formData;
}

export function mutateBlock(
  form: Form,
  id: string,
  value: BlockData,
  blocksConfig?: BlocksConfig | null,
  intl?: IntlShape,
): Form {
  return applyBlockInitialValue({ id, value, blocksConfig, intl, formData: changeBlock(form, id, value) });
}

function insertAt(
  form: Form,
  index: number,
  value: BlockData,
  blocksConfig?: BlocksConfig | null,
  intl?: IntlShape,
): [string, Form] {
  const id = newBlockId();
  const formData = insertBlocks(form, [], index, [[id, value]]);
  return [id, applyBlockInitialValue({ id, value, blocksConfig, intl, formData })];
}

/** An index of -1 means the end. */
export function addBlock(
  form: Form,
  type: string,
  index: number,
  blocksConfig?: BlocksConfig | null,
  intl?: IntlShape,
): [string, Form] {
  return insertAt(form, index < 0 ? idsOf(form).length : index, { '@type': type }, blocksConfig, intl);
}

/** Inserts `offset` places after the position of the block `id`, into which `current` is merged. */
export function insertBlock(
  form: Form,
  id: string,
  value: BlockData,
  current: object = {},
  offset = 0,
  blocksConfig?: BlocksConfig | null,
  intl?: IntlShape,
): [string, Form] {
  const existing = form.blocks?.[id];
  const merged = existing ? changeBlock(form, id, { ...existing, ...current }) : form;
  return insertAt(merged, idsOf(form).indexOf(id) + offset, value, blocksConfig, intl);
}

/** The block may lie at any depth. The form's last block makes way for an empty one. */
export function deleteBlock(form: Form, id: string): Form {
  let parent: string[] = [];
  if (!idsOf(form).includes(id))
    walkBlocks(form, (other, _data, around) => other === id && (parent = around.map(([outer]) => outer)));
  const rest = removeBlocks(form, parent, [id]);
  return idsOf(rest).length > 0 ? rest : { ...rest, ...emptyBlocksForm() };
}

export function moveBlock(form: Form, from: number, to: number): Form {
  return { ...form, blocks_layout: { ...form.blocks_layout, items: reorderArray(idsOf(form), from, to) } };
}

/** These blocks by new ids, and those ids in order. */
export function getDefaultBlocks(blocks?: BlockData[]): [Record<string, BlockData>, string[]] | null {
  const byId = blocks && Object.fromEntries(blocks.map((block) => [newBlockId(), block]));
  return byId ? [byId, Object.keys(byId)] : null;
}

export const getSimpleDefaultBlocks = (types?: string[]): ReturnType<typeof getDefaultBlocks> =>
  getDefaultBlocks(types?.map((type) => ({ '@type': type })));
