import type { ReactNode } from 'react';
import type { QueryIndex, QuerystringInfo } from '../../api/types';
import { useAppSelector } from '../../store/hooks';
import { getQuerystring } from '../../store/resources/querystring';
import { useResource } from '../../store/use-resource';

/** What queries can filter and sort on. It is fetched once for all widgets. */
export function useQueryIndexes(): QuerystringInfo {
  const info = useAppSelector((state) => state.querystring);
  useResource(Object.keys(info.indexes).length === 0 ? getQuerystring() : null);
  return info;
}

/** Indexes as the options of a select, in their groups. */
export function IndexOptions({ indexes }: { indexes: Array<[string, QueryIndex]> }): ReactNode {
  const groups = [...new Set(indexes.map(([, { group }]) => group ?? ''))].sort();
  return groups.map((group) => {
    const options = indexes
      .filter(([, index]) => (index.group ?? '') === group)
      .map(([name, { title }]) => (
        <option key={name} value={name}>
          {title}
        </option>
      ));
    return group ? (
      <optgroup key={group} label={group}>
        {options}
      </optgroup>
    ) : (
      options
    );
  });
}
