import { msg } from '../../i18n/translate';
import type { Config } from '../../registry/config';
import type { AnyComponent } from '../../registry/types';
import { CheckboxFacet, DateRangeFacet, SelectFacet, ToggleFacet } from './facet-widgets';
import {
  DateRangeFacetFilterListEntry,
  SelectFacetFilterListEntry,
  ToggleFacetFilterListEntry,
} from './filter-entries';
import { LeftColumnFacets, RightColumnFacets, TopSideFacets } from './layouts';
import { loadResults } from './query';
import './search.css';
import type { Choice, FacetStatics, FacetType } from './types';
import { SearchBlockView } from './View';

function facetType(
  id: string,
  title: string,
  view: AnyComponent,
  filterListComponent: AnyComponent,
): FacetType {
  const { stateToValue, valueToQuery, schemaEnhancer } = view as unknown as FacetStatics & Partial<FacetType>;
  return {
    id,
    title,
    view,
    filterListComponent,
    stateToValue,
    valueToQuery,
    schemaEnhancer,
    isDefault: id === 'selectFacet',
  };
}

/** Plone's titles of workflow states end in their ids, such as "Published [published]". */
function rewriteOptions(index: string, choices: Choice[]): Choice[] {
  if (index !== 'review_state') return choices;
  return choices.map((choice) => ({ ...choice, label: choice.label?.replace(/\s*\[[^[]*\]$/, '') }));
}

/** Makes the search block out of the parts that Volto's themes and add-ons shadow, rearrange and extend. */
export function installVoltoSearch({ blocks }: Config): void {
  const search = blocks.blocksConfig.search;
  if (!search) return;
  const layouts: Record<string, AnyComponent> = {
    facetsRightSide: RightColumnFacets,
    facetsLeftSide: LeftColumnFacets,
    facetsTopSide: TopSideFacets,
  };
  const types = [
    facetType('selectFacet', msg({ id: 'Drop-down list' }), SelectFacet, SelectFacetFilterListEntry),
    facetType('checkboxFacet', msg({ id: 'Checkboxes' }), CheckboxFacet, SelectFacetFilterListEntry),
    facetType('daterangeFacet', msg({ id: 'Date range' }), DateRangeFacet, DateRangeFacetFilterListEntry),
    facetType('toggleFacet', msg({ id: 'Switch' }), ToggleFacet, ToggleFacetFilterListEntry),
  ];
  Object.assign(search, {
    view: SearchBlockView,
    getAsyncData: loadResults,
    variations: search.variations?.map((variation) => ({ ...variation, view: layouts[variation.id] })),
    extensions: { facetWidgets: { types, rewriteOptions } },
  });
}
