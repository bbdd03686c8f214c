import type { ReactNode } from 'react';
import { blockConfigOf } from '../../content/load-blocks';
import { useTranslate } from '../../i18n/translate';
import { type Choices, choicesIn, type SearchData } from './query';
import { type Indexes, resultsVariation } from './reads';

interface ArrangementProps {
  data: SearchData;
  choices: Choices;
  indexes: Indexes | undefined;
}

/** The controls for the order and the look of the results. */
export function Arrangement({ data, choices, indexes }: ArrangementProps): ReactNode {
  const t = useTranslate();
  const orders = (data.showSortOn && data.sortOnOptions) || [];
  const usual = resultsVariation(data, choicesIn('', ''));
  const offered = (blockConfigOf('listing')?.variations ?? []).filter(({ id }) =>
    data.availableViews?.includes(id),
  );
  // An address that names no layout puts the list back to its first option.
  const views = usual && offered.length > 1 ? [...new Set([usual, ...offered])] : [];

  const select = (key: string, label: string, options: string[][], value = choices.one(key)): ReactNode => (
    <select name={choices.name(key)} aria-label={label} defaultValue={value}>
      {options.map(([option, title]) => (
        <option key={option} value={option}>
          {title}
        </option>
      ))}
    </select>
  );

  return (
    <>
      {orders.length > 0 &&
        select('sort', t({ id: 'Sort by' }), [
          ['', t({ id: 'Default order' })],
          ...orders.map((index) => [index, indexes?.[index]?.title ?? index]),
        ])}
      {orders.length > 0 &&
        select('order', t({ id: 'Order' }), [
          ['', t({ id: 'Ascending' })],
          ['descending', t({ id: 'Descending' })],
        ])}
      {views.length > 1 &&
        select(
          'view',
          t({ id: 'Layout' }),
          views.map(({ id, title }) => [id, t({ id: title })]),
          resultsVariation(data, choices)?.id,
        )}
    </>
  );
}
