import type { ComponentProps, ReactNode } from 'react';
import { type IntlShape, useIntl } from 'react-intl';
import type { JsonSchema, QueryRow } from '../../api/types';
import { translator } from '../../i18n/translate';
import type { CoreWidgetProps, FormValues } from '../types';
import { ObjectWidget } from './ObjectWidget';
import { QueryWidget } from './QueryWidget';

interface QuerystringWidgetProps extends CoreWidgetProps<FormValues> {
  schemaEnhancer?(args: { schema: JsonSchema; intl: IntlShape }): JsonSchema;
}

function querystringSchema(intl: IntlShape, value: FormValues): JsonSchema {
  const t = translator(intl);
  const isDisabled = !(value.query as QueryRow[] | undefined)?.length;
  const properties = {
    query: { title: t({ id: 'Criteria' }), widget: 'query', type: 'array' },
    // Older blocks keep the depth here, and newer ones in their location.
    ...(value.depth !== undefined && { depth: { title: t({ id: 'Depth' }), type: 'integer' } }),
    sort_on: { title: t({ id: 'Sort by' }), widget: 'query_sort_on', isDisabled },
    sort_order_boolean: { title: t({ id: 'Reverse order' }), type: 'boolean', isDisabled },
    offset: { title: t({ id: 'Results to skip' }), type: 'integer', minimum: 0, isDisabled },
    limit: { title: t({ id: 'Most results' }), type: 'integer', minimum: 1, isDisabled },
    b_size: { title: t({ id: 'Results per page' }), type: 'integer', minimum: 1, isDisabled },
  };
  return {
    fieldsets: [{ id: 'default', title: '', fields: Object.keys(properties) }],
    properties,
    required: [],
  };
}

/** A whole query, as listings store it: criteria, order and limits. */
export function QuerystringWidget({ schemaEnhancer, ...props }: QuerystringWidgetProps): ReactNode {
  const intl = useIntl();
  const stored = props.value ?? {};
  const isReversed = stored.sort_order === 'descending' || stored.sort_order === true;
  const schema = querystringSchema(intl, stored);
  return (
    <ObjectWidget
      {...props}
      schema={schemaEnhancer?.({ ...props, schema, intl }) ?? schema}
      value={{ sort_order_boolean: isReversed, ...stored }}
      onChange={(id, next) =>
        props.onChange(id, { ...next, sort_order: next?.sort_order_boolean ? 'descending' : 'ascending' })
      }
    />
  );
}

/** A field called `query` is a list of criteria on a Collection, and a whole query in a search block. */
export function QueryOrQuerystringWidget(props: CoreWidgetProps): ReactNode {
  return props.type === 'array' || props.widget === 'query' || Array.isArray(props.value) ? (
    <QueryWidget {...(props as ComponentProps<typeof QueryWidget>)} />
  ) : (
    <QuerystringWidget {...(props as QuerystringWidgetProps)} />
  );
}
