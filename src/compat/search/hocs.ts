import { useEffect, useRef, useState } from 'react';
import { blockParam } from '../../blocks/listing/params';
import { facetsOf, indexOf, type SearchData } from '../../blocks/search/query';
import { VOLTO_PARAMS, voltoQueryParam, type VoltoSearch } from '../../blocks/search/volto-params';
import { usePreloaded } from '../../content/preloaded';
import type { AnyComponent, BlockViewProps } from '../../registry/types';
import { useAppLocation, useHistory } from '../../router/navigation-context';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { getQuerystring } from '../../store/resources/querystring';
import { inject } from '../react/inject';
import { choicesOf, chosenRows, listingData, readOf } from './query';
import type { SearchControls } from './types';

/** The address's query after a search. It starts at the first page, and keeps what belongs to other blocks. */
function searchAfter(search: string, choices: VoltoSearch, data: SearchData, id: string): string {
  const params = new URLSearchParams(search);
  for (const name of [...VOLTO_PARAMS, ...facetsOf(data).map(indexOf), blockParam('page', id)])
    params.delete(name);
  const rows = chosenRows(data, choices);
  if (rows.length > 0) params.set('query', voltoQueryParam(rows));
  if (choices.sortOn) params.set('sort_on', choices.sortOn);
  if (choices.sortOrder) params.set('sort_order', choices.sortOrder);
  return params.size > 0 ? `?${params}` : '';
}

function useSearch(props: BlockViewProps<SearchData>, inputDelay: number): SearchControls {
  const { block, id = block, data, path, isEditMode } = props;
  const location = useAppLocation();
  const history = useHistory();
  // Trying out the block must not navigate away from the edit form.
  const [trial, setTrial] = useState('');
  const search = isEditMode ? trial : location.search;
  const searched = choicesOf(data, search);

  // The controls are ahead of the address while a search is on its way. They follow any other change, such as Back.
  const [ahead, setAhead] = useState<Partial<VoltoSearch>>({});
  const [sent, setSent] = useState<string>();
  const [seen, setSeen] = useState(search);
  if (seen !== search) {
    setSeen(search);
    setSent(undefined);
    if (search !== sent) setAhead({});
  }
  const shown = { ...searched, ...ahead };
  const change = (part: Partial<VoltoSearch>): void => setAhead((before) => ({ ...before, ...part }));

  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);
  function send(choices: VoltoSearch, delay: number): void {
    clearTimeout(timer.current);
    timer.current = setTimeout(() => {
      const next = searchAfter(search, choices, data, id);
      setSent(next);
      if (isEditMode) setTrial(next);
      else if (next !== history.location.search) history.push(location.pathname + next);
    }, delay);
  }

  const root = useAppSelector((state) => state.breadcrumbs.root) || '/';
  const searchData = listingData(data, searched, root);
  const results = usePreloaded(readOf({ id, data, path }, searchData, search), isEditMode);
  return {
    searchData,
    totalItems: results.data?.total,
    searchedText: searched.text,
    searchText: shown.text,
    setSearchText: (text) => change({ text }),
    facets: shown.values,
    setFacets: (values) => change({ values }),
    sortOn: shown.sortOn,
    setSortOn: (sortOn) => change({ sortOn }),
    sortOrder: shown.sortOrder,
    setSortOrder: (sortOrder) => change({ sortOrder }),
    onTriggerSearch(text = '', values, sortOn = shown.sortOn, sortOrder = shown.sortOrder) {
      if (values) change({ values, sortOn, sortOrder });
      send({ text, values: values ?? shown.values, sortOn, sortOrder }, values ? 0 : inputDelay);
    },
    removeSearchQuery: () => send({ ...shown, text: '' }, 0),
  };
}

/** Gives a search block the visitor's choices, which live in the address. `inputDelay` is the pause that ends typing. */
export function withSearch({ inputDelay = 400 } = {}): (component: AnyComponent) => AnyComponent {
  return (component) =>
    inject(component, function useProps(props) {
      return useSearch(props as unknown as BlockViewProps<SearchData>, inputDelay);
    });
}

/** Gives a component the catalog's indexes as `querystring`. They are large, so the browser fetches them. */
export function withQueryString(component: AnyComponent): AnyComponent {
  return inject(component, function useProps() {
    const dispatch = useAppDispatch();
    const querystring = useAppSelector((state) => state.querystring);
    const isUnasked = !querystring.loaded && !querystring.loading && !querystring.error;
    useEffect(() => {
      // The slice records a failure.
      if (isUnasked) dispatch(getQuerystring()).catch(() => {});
    }, [dispatch, isUnasked]);
    return { querystring };
  });
}
