import { type ReactNode, useContext, useEffect, useEffectEvent, useMemo, useRef } from 'react';
import { useIntl } from 'react-intl';
import type { BlockData, JsonSchema, Summary } from '../../api/types';
import { blockConfigOf } from '../../content/load-blocks';
import { SchemaForm } from '../../forms/SchemaForm';
import type { FormErrors } from '../../forms/types';
import { isSame } from '../../forms/values';
import type { BlocksConfig } from '../../registry/types';
import { BlockErrorContext } from '../context';
import { schemaDefaults } from '../schema/defaults';
import { enhanceSchema } from '../schema/enhance';

export interface BlockDataFormProps {
  schema: JsonSchema;
  formData: BlockData;
  block: string;
  title?: ReactNode;
  /** Stores one setting. Without it, changes go through the type's `dataAdapter` to `onChangeBlock`. */
  onChangeField?(id: string, value: unknown, item?: unknown): void;
  onChangeBlock?(id: string, data: BlockData): void;
  blocksConfig?: BlocksConfig;
  errors?: FormErrors;
  /** Passed on to enhancers. */
  navRoot?: unknown;
  contentType?: string;
}

/** What the last save objected to in this block, until that setting changes. */
function useSaveErrors(id: string, data: BlockData): FormErrors | undefined {
  const error = useContext(BlockErrorContext);
  const isOwn = !!error && error.path.at(-1) === id;
  const open = isOwn && isSame(data[error.field], error.value) ? error : undefined;
  return useMemo(() => open && { [open.field]: [open.message] }, [open]);
}

/** A block's settings: its schema with variations and enhancers applied, and defaults for what was never set. */
export function BlockDataForm(props: BlockDataFormProps): ReactNode {
  const { formData: data, block: id, title, onChangeField, onChangeBlock, navRoot, contentType } = props;
  const intl = useIntl();
  const block = blockConfigOf(data['@type'], props.blocksConfig);
  const schema = enhanceSchema(props.schema, block, { intl, data, formData: data, navRoot, contentType });
  const defaults = schemaDefaults(schema);
  const saveErrors = useSaveErrors(id, data);
  // A widget may set several fields before the next render.
  const latest = useRef(data);
  latest.current = data;

  // A block that builds its schema as it renders could not be given its defaults when it was made.
  const complete = useEffectEvent(() => {
    const isNew = Object.keys(data).length === 1;
    if (isNew && !block?.blockSchema && Object.keys(defaults).length > 0)
      onChangeBlock?.(id, { ...defaults, ...data });
  });
  useEffect(() => complete(), []);

  function change(field: string, value: unknown, item: unknown): void {
    if (onChangeField) return onChangeField(field, value, item);
    const store = (target: string, next: BlockData): void => onChangeBlock?.(target, (latest.current = next));
    if (!block?.dataAdapter) return store(id, { ...latest.current, [field]: value });
    block.dataAdapter({
      block: id,
      data: latest.current,
      id: field,
      value,
      item: item as Summary,
      onChangeBlock: store,
    });
  }

  if (schema.fieldsets.every(({ fields }) => fields.length === 0)) return null;
  return (
    <div className="block-data-form">
      {title && title !== block?.title && <h3>{title}</h3>}
      <SchemaForm
        layout="sections"
        idPrefix="block-"
        schema={schema}
        value={{ ...defaults, ...data }}
        errors={saveErrors ?? props.errors}
        widgetProps={{ block: id }}
        onChange={(_all, { id: field, value, item }) => change(field, value, item)}
      />
    </div>
  );
}
