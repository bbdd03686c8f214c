import { type ReactNode, useId } from 'react';
import type { QueryIndex, QueryRow, Summary } from '../../api/types';
import { useTranslate } from '../../i18n/translate';
import { searchContent } from '../../store/resources/search';
import { useResource } from '../../store/use-resource';
import { Select } from '../../ui/kit/Select';
import { TextField } from '../../ui/kit/TextField';
import { ArrayWidget } from './ArrayWidget';
import { ObjectBrowserWidget } from './ObjectBrowserWidget';

interface QueryValueProps {
  row: QueryRow;
  index: QueryIndex;
  onChange(value: unknown): void;
}

/** A location is stored as a path or a UID, with `::` and a depth after it where the depth is limited. */
function Location({ row, onChange, isRelative }: QueryValueProps & { isRelative: boolean }): ReactNode {
  const t = useTranslate();
  const id = useId();
  const [target = '', depth = ''] = String(row.v ?? '').split('::');
  const isUid = !isRelative && !!target && !target.includes('/');
  const { data } = useResource(isUid ? searchContent('/', { UID: target }, 'query-location') : null);
  const store = (place: string, levels: string): void =>
    onChange(place && levels ? `${place}::${levels}` : place);
  const depths = [
    { value: depth === '-1' ? depth : '', label: t({ id: 'All levels' }) },
    ...[1, 2, 3].map((count) => ({
      value: String(count),
      label: t({ id: '{count, plural, one {# level} other {# levels}}' }, { count }),
    })),
  ];
  return (
    <>
      {isRelative ? (
        <TextField
          label={t({ id: 'Path' })}
          hideLabel
          placeholder="../"
          value={target}
          onChange={(path) => store(path, depth)}
        />
      ) : (
        <ObjectBrowserWidget
          id={id}
          return="single"
          value={(isUid && data?.items[0]) || target}
          // A UID still holds after the item has moved.
          onChange={(_id, item) =>
            store((item as Summary | null)?.UID ?? (item as Summary | null)?.['@id'] ?? '', depth)
          }
        />
      )}
      {target && row.i === 'path' && (
        <Select
          label={t({ id: 'Depth' })}
          hideLabel
          options={depths}
          value={depth}
          onChange={(levels) => store(target, levels)}
        />
      )}
    </>
  );
}

function Selection({ row, index, onChange }: QueryValueProps): ReactNode {
  const t = useTranslate();
  const tokens = index.values_order ?? Object.keys(index.values ?? {});
  const choices = tokens.map((token): [string, string] => [token, index.values[token]?.title ?? token]);
  const source =
    choices.length === 0 && index.vocabulary ? { vocabulary: { '@id': index.vocabulary } } : { choices };
  return (
    <ArrayWidget
      {...source}
      id={useId()}
      title={t({ id: 'Value' })}
      className="form-unlabelled"
      // A page can ask for a tag, or a user, that nothing has yet.
      creatable={choices.length === 0 || row.i === 'Subject'}
      value={row.v ? [row.v].flat() : []}
      onChange={(_id, value) => onChange(value)}
    />
  );
}

const dateOf = (value: unknown): string =>
  String(value ?? '')
    .slice(0, 10)
    .replaceAll('/', '-');

/** The input that a criterion's operator asks for. Some, such as "today", ask for none. */
export function QueryValue(props: QueryValueProps): ReactNode {
  const { row, index, onChange } = props;
  const t = useTranslate();
  const widget = index.operators[row.o]?.widget;
  const plain = { label: t({ id: 'Value' }), hideLabel: true, value: String(row.v ?? ''), onChange };
  const [from, to] = Array.isArray(row.v) ? row.v.map(dateOf) : [];
  switch (widget) {
    case undefined:
    case null:
      return null;
    case 'DateWidget':
      return <TextField {...plain} type="date" value={dateOf(row.v)} />;
    case 'DateRangeWidget':
      return (
        <>
          <TextField
            label={t({ id: 'From' })}
            type="date"
            value={from ?? ''}
            onChange={(date) => onChange([date, to ?? ''])}
          />
          <TextField
            label={t({ id: 'To' })}
            type="date"
            value={to ?? ''}
            onChange={(date) => onChange([from ?? '', date])}
          />
        </>
      );
    case 'RelativeDateWidget':
      return <TextField {...plain} type="number" label={t({ id: 'Days' })} placeholder={t({ id: 'Days' })} />;
    case 'MultipleSelectionWidget':
    case 'autocomplete':
      return <Selection {...props} />;
    case 'ReferenceWidget':
    case 'RelativePathWidget':
      return <Location {...props} isRelative={widget === 'RelativePathWidget'} />;
    default:
      return <TextField {...plain} />;
  }
}
