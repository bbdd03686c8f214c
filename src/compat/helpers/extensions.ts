import { type IntlShape, useIntl } from 'react-intl';
import type { BlockData, JsonSchema } from '../../api/types';
import { blockConfigOf, variationOf } from '../../content/load-blocks';
import { enhanceSchema } from '../../editor/schema/enhance';
import { translator } from '../../i18n/translate';
import type { AnyComponent, BlocksConfig, BlockVariation, SchemaEnhancer } from '../../registry/types';
import { inject } from '../react/inject';
import { cloneDeepSchema } from './utils';

interface Resolved {
  extensions: Record<string, { items?: BlockVariation[]; title?: ExtensionField['title'] }>;
  resolvedExtensions: Record<string, BlockVariation | undefined>;
}

/** The item that a block's field names, else the default one. */
export function resolveExtension(
  field: string,
  items: BlockVariation[],
  data: Record<string, unknown>,
): BlockVariation | undefined {
  return items.find(({ id }) => id === data[field]) ?? items.find(({ isDefault }) => isDefault) ?? items[0];
}

export function resolveBlockExtensions(
  data: BlockData | undefined,
  blocksConfig?: BlocksConfig | null,
): Resolved {
  const block =
    data && (blockConfigOf(data['@type'], blocksConfig ?? undefined) ?? blockConfigOf(data['@type']));
  const extensions = (block?.extensions ?? {}) as Resolved['extensions'];
  const resolvedExtensions: Resolved['resolvedExtensions'] = {};
  for (const [name, { items }] of Object.entries(extensions)) {
    if (data && items) resolvedExtensions[name] = resolveExtension(name, items, data);
  }
  if (data && block?.variations?.length) resolvedExtensions.variation = variationOf(block, data);
  return { extensions, resolvedExtensions };
}

/** Gives a block's component its `variation`, and its choice of every other extension. */
export function withBlockExtensions(component: AnyComponent): AnyComponent {
  return inject(component, ({ data, blocksConfig, ...given }) => {
    const { extensions, resolvedExtensions } = resolveBlockExtensions(
      data as BlockData,
      blocksConfig as BlocksConfig,
    );
    const unset = Object.entries(resolvedExtensions).filter(([name]) => given[name] === undefined);
    return { ...Object.fromEntries(unset), extensions };
  });
}

export function composeSchema(...enhancers: Array<SchemaEnhancer | undefined>): SchemaEnhancer {
  return (args) =>
    enhancers.reduce((schema, enhance) => enhance?.({ ...args, schema }) ?? schema, args.schema);
}

interface EnhancerArgs {
  schema: JsonSchema;
  formData: BlockData;
  intl: IntlShape;
  blocksConfig?: BlocksConfig | null;
  navRoot?: unknown;
  contentType?: string;
}

export function applySchemaEnhancer({ blocksConfig, ...args }: EnhancerArgs): JsonSchema {
  const block = blockConfigOf(args.formData['@type'], blocksConfig ?? undefined);
  const enhance = composeSchema(variationOf(block, args.formData)?.schemaEnhancer, block?.schemaEnhancer);
  return enhance({ ...args, data: args.formData, schema: cloneDeepSchema(args.schema) });
}

interface ExtensionField {
  schema: JsonSchema;
  name: string;
  items?: BlockVariation[];
  intl: IntlShape;
  title: string | { id: string };
  /** Puts the field's name into a fieldset. Default: first in the first. */
  insertFieldToOrder?(schema: JsonSchema, name: string): void;
}

function putFirst({ fieldsets }: JsonSchema, name: string): void {
  if (!fieldsets.some(({ fields }) => fields.includes(name))) fieldsets[0]?.fields.unshift(name);
}

/** Puts a choice among `items` into the schema. */
export function addExtensionFieldToSchema(field: ExtensionField): JsonSchema {
  const { schema, name, items = [], intl, title = name, insertFieldToOrder = putFirst } = field;
  const t = translator(intl);
  insertFieldToOrder(schema, name);
  schema.properties[name] = {
    title: t(typeof title === 'string' ? { id: title } : title),
    choices: items.map((item) => [item.id, t({ id: item.title })]),
    noValueOption: false,
    default: resolveExtension(name, items, {})?.id,
  };
  return schema;
}

type FormProps = Omit<EnhancerArgs, 'intl'>;

/** Gives a form a choice among the items of one of its block's `extensions`, and the chosen item's fields. */
export function withBlockSchemaEnhancer(
  form: AnyComponent,
  name = 'vendor',
  insertFieldToOrder?: ExtensionField['insertFieldToOrder'],
): AnyComponent {
  return inject(form, function useSchema(props) {
    const intl = useIntl();
    const { formData, blocksConfig, schema: given } = props as FormProps;
    const { extensions, resolvedExtensions } = resolveBlockExtensions(formData, blocksConfig);
    if (!extensions[name]) return {};
    const { items = [], title = name } = extensions[name];
    const enhance = composeSchema(resolvedExtensions[name]?.schemaEnhancer);
    const schema = enhance({ intl, formData, data: formData, schema: cloneDeepSchema(given) });
    return {
      schema:
        items.length > 1
          ? addExtensionFieldToSchema({ schema, name, items, intl, title, insertFieldToOrder })
          : schema,
    };
  });
}

/** The same for its block's variations. */
export function withVariationSchemaEnhancer(form: AnyComponent): AnyComponent {
  return inject(form, function useSchema(props) {
    const { formData, blocksConfig, schema, navRoot, contentType } = props as FormProps;
    const block = blockConfigOf(formData['@type'], blocksConfig ?? undefined);
    const args = { intl: useIntl(), formData, data: formData, navRoot, contentType };
    return { schema: enhanceSchema(schema, block, args) };
  });
}

/** What `addStyling` starts from. */
export const EMPTY_STYLES_SCHEMA: JsonSchema = {
  fieldsets: [{ id: 'default', title: '', fields: [] }],
  properties: {},
  required: [],
};
