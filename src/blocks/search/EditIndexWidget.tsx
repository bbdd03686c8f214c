import type { ReactNode } from 'react';
import { SelectWidget } from '../../forms/widgets/SelectWidget';
import type { WidgetProps } from '../../registry/types';
import { getQuerystring } from '../../store/resources/querystring';
import { useResource } from '../../store/use-resource';
import { type Facet, indexOf } from './query';

/** Picks a catalog index that visitors can filter by: one with a list of values, a date, or yes and no. */
export function IndexWidget({
  value,
  onChange,
  vocabulary: _vocabulary,
  ...props
}: WidgetProps<Facet['field']>): ReactNode {
  const indexes = useResource(getQuerystring()).data?.indexes ?? {};
  const choices = Object.entries(indexes)
    .filter(
      ([, { values, operations }]) =>
        Object.keys(values ?? {}).length > 0 || /\.(date|boolean)\./.test(String(operations)),
    )
    .map(([name, { title }]): [string, string] => [name, title]);
  return (
    <SelectWidget
      {...props}
      choices={choices}
      value={indexOf({ field: value ?? undefined }) || undefined}
      onChange={(id, name) =>
        onChange(id, name ? { value: String(name), label: indexes[String(name)]?.title } : undefined)
      }
    />
  );
}
