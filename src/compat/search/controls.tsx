import { ArrowDownWideNarrow, ArrowUpNarrowWide, Search, X } from 'lucide-react';
import type { ElementType, ReactNode } from 'react';
import { Button, Input } from 'semantic-ui-react';
import { useTranslate } from '../../i18n/translate';
import { Dropdown, sortOnSelectStyles } from './Dropdown';
import { listingVariation } from './query';
import type { Choice, LayoutProps } from './types';

/** With `isLive`, typing searches. Otherwise Enter or the layout's button does. */
export function SearchInput(props: LayoutProps & { isLive?: boolean }): ReactNode {
  const { id, data, isLive, searchText, setSearchText, onTriggerSearch, removeSearchQuery } = props;
  const t = useTranslate();
  const prompt = data.searchInputPrompt || t({ id: 'Search' });
  function type(text: string): void {
    setSearchText(text);
    if (isLive) onTriggerSearch(text);
  }
  function clear(): void {
    setSearchText('');
    removeSearchQuery();
  }
  return (
    <div className="search-input">
      <Input fluid>
        <input
          id={`${id}-searchtext`}
          type="text"
          aria-label={prompt}
          placeholder={prompt}
          value={searchText}
          onChange={({ target }) => type(target.value)}
          onKeyDown={({ key }) => key === 'Enter' && onTriggerSearch(searchText)}
        />
      </Input>
      <div className="search-input-actions">
        {searchText && (
          <Button
            type="button"
            basic
            icon
            className="search-input-clear-icon-button"
            aria-label={t({ id: 'Clear' })}
            onClick={clear}
          >
            <X className="icon" aria-hidden />
          </Button>
        )}
        {isLive && (
          <Button
            type="button"
            basic
            icon
            className="search-input-live-icon-button"
            aria-label={t({ id: 'Search' })}
            onClick={() => onTriggerSearch(searchText)}
          >
            <Search className="icon" aria-hidden />
          </Button>
        )}
      </div>
    </div>
  );
}

interface DetailsProps {
  total?: number;
  data?: LayoutProps['data'];
  as?: ElementType;
}

export function SearchDetails({ total, data, as: Tag = 'h4' }: DetailsProps): ReactNode {
  const t = useTranslate();
  if (total === undefined || data?.showTotalResults === false) return null;
  return (
    <Tag className="search-details" aria-live="polite">
      {t({ id: '{count, plural, one {# result} other {# results}}' }, { count: total })}
    </Tag>
  );
}

function Choose({
  label,
  options,
  value,
  onChange,
}: {
  label: string;
  options: Choice[];
  value: string | undefined;
  onChange(value: string): void;
}): ReactNode {
  return (
    <Dropdown
      className="search-react-select-container"
      aria-label={label}
      styles={sortOnSelectStyles}
      isSearchable={false}
      options={options}
      value={options.find((option) => option.value === value)}
      onChange={(chosen) => onChange((chosen as Choice).value)}
    />
  );
}

type SortProps = Pick<
  LayoutProps,
  'data' | 'querystring' | 'sortOn' | 'setSortOn' | 'sortOrder' | 'setSortOrder'
>;

export function SortOn({
  data,
  querystring,
  sortOn,
  setSortOn,
  sortOrder,
  setSortOrder,
}: SortProps): ReactNode {
  const t = useTranslate();
  const usual = data?.query?.sort_on ?? '';
  const current = sortOn || usual;
  const options = [...new Set([usual, ...(data?.sortOnOptions ?? [])])].map((value) => ({
    value,
    label: value ? (querystring?.sortable_indexes?.[value]?.title ?? value) : t({ id: 'Default order' }),
  }));
  const orders = [
    { order: 'ascending', label: t({ id: 'Ascending' }), Icon: ArrowUpNarrowWide },
    { order: 'descending', label: t({ id: 'Descending' }), Icon: ArrowDownWideNarrow },
  ];
  if (options.length < 2 && !current) return null;
  return (
    <div className="search-sort-wrapper">
      <div className="search-sort-on">
        <span className="sort-label">{t({ id: 'Sort by' })}</span>
        <Choose label={t({ id: 'Sort by' })} options={options} value={current} onChange={setSortOn} />
      </div>
      {current &&
        orders.map(({ order, label, Icon }) => (
          <Button
            key={order}
            type="button"
            icon
            basic
            compact
            toggle
            active={order === sortOrder}
            title={label}
            onClick={() => setSortOrder(order)}
          >
            <Icon className="icon" size={25} aria-hidden />
          </Button>
        ))}
    </div>
  );
}

export function ViewSwitcher({ data, selectedView, setSelectedView }: LayoutProps): ReactNode {
  const t = useTranslate();
  const options = (data.availableViews ?? []).map((value) => ({
    value,
    label: t({ id: listingVariation(value)?.title ?? value }),
  }));
  return (
    <Choose label={t({ id: 'Layout' })} options={options} value={selectedView} onChange={setSelectedView} />
  );
}
