import type { ReactNode } from 'react';
import type { BlockData, QueryRow, QuerystringInfo } from '../../api/types';
import type { Facet, SearchData } from '../../blocks/search/query';
import type { AnyComponent, BlockVariation } from '../../registry/types';

export type Index = Partial<QuerystringInfo['indexes'][string]>;

/** What the visitor has chosen, by index. */
export type FacetValues = Record<string, unknown>;

export interface Choice {
  value: string;
  label?: string;
}

/** What a facet's component has beside its rendering. A shadow of one brings these too. */
export interface FacetStatics {
  /** The `value` that the component gets for the visitor's choice. */
  stateToValue(args: { facetSettings: Facet; index: Index; selectedValue: unknown }): unknown;
  valueToQuery(args: { value: unknown; facet: Facet }): QueryRow | undefined | null;
}

/** An entry of `blocksConfig.search.extensions.facetWidgets.types`. */
export interface FacetType extends BlockVariation, FacetStatics {
  view: AnyComponent;
  filterListComponent: AnyComponent;
  showFacet?(index: Index): boolean;
}

export interface FacetProps<Value> {
  facet: Facet;
  choices: Choice[];
  isMulti?: boolean;
  value: Value;
  isEditMode?: boolean;
  onChange(index: string, value: unknown): void;
}

/** What `withSearch` gives a search block. */
export interface SearchControls {
  /** The query that the results answer. */
  searchData: BlockData;
  totalItems: number | undefined;
  /** The text of that query. */
  searchedText: string;
  /** The text in the field, which may be ahead of it. */
  searchText: string;
  setSearchText(text: string): void;
  facets: FacetValues;
  setFacets(facets: FacetValues): void;
  sortOn: string | undefined;
  setSortOn(index: string): void;
  sortOrder: string | undefined;
  setSortOrder(order: string): void;
  onTriggerSearch(text?: string, facets?: FacetValues, sortOn?: string, sortOrder?: string): void;
  removeSearchQuery(): void;
}

/** What a variation's `view` gets, and hands on to the parts. `children` are the results. */
export interface LayoutProps extends SearchControls {
  id: string;
  data: SearchData;
  querystring: Partial<QuerystringInfo>;
  isEditMode?: boolean;
  selectedView?: string;
  setSelectedView(id: string): void;
  children?: ReactNode;
}
