import type { ReactNode } from 'react';
import { Button, Grid, Segment } from 'semantic-ui-react';
import { type Facet, facetsOf, indexOf } from '../../blocks/search/query';
import { useTranslate } from '../../i18n/translate';
import { cx } from '../../ui/cx';
import { SearchDetails, SearchInput, SortOn, ViewSwitcher } from './controls';
import { Facets } from './Facets';
import { FilterList } from './FilterList';
import type { FacetValues, LayoutProps } from './types';

interface WrapperProps {
  facetSettings: Facet;
  visible: boolean;
  children: ReactNode;
}

const facetClasses = ({ facetSettings: facet, visible }: WrapperProps): string | undefined =>
  cx(
    `facet facet-index-${indexOf(facet)}`,
    facet.advanced && 'advanced-facet',
    !visible && 'advanced-facet-hidden',
  );

function FacetInRow(props: WrapperProps): ReactNode {
  return (
    <Grid.Column mobile={12} tablet={4} computer={3} className={facetClasses(props)}>
      {props.children}
    </Grid.Column>
  );
}

function FacetInColumn(props: WrapperProps): ReactNode {
  return (
    <Segment basic className={facetClasses(props)}>
      {props.children}
    </Segment>
  );
}

/** The props for the parts, in which a choice also starts its search. */
function searchingAtOnce({ children: _results, ...props }: LayoutProps): LayoutProps {
  const { onTriggerSearch: search, searchedText: text, facets, sortOn } = props;
  return {
    ...props,
    setFacets: (values: FacetValues) => search(text, values),
    setSortOn: (index) => search(text, facets, index),
    setSortOrder: (order) => search(text, facets, sortOn, order),
  };
}

function Field(props: LayoutProps): ReactNode {
  const { data, searchText, onTriggerSearch } = props;
  const t = useTranslate();
  if (data.showSearchInput === false) return null;
  return (
    <div className="search-wrapper">
      <SearchInput {...props} isLive={!data.showSearchButton} />
      {data.showSearchButton && (
        <Button type="button" primary onClick={() => onTriggerSearch(searchText)}>
          {data.searchButtonLabel || t({ id: 'Search' })}
        </Button>
      )}
    </div>
  );
}

function Arrangement(props: LayoutProps): ReactNode {
  const { showSortOn, availableViews = [] } = props.data;
  return (
    <>
      {showSortOn && <SortOn {...props} />}
      {availableViews?.length > 1 && <ViewSwitcher {...props} />}
    </>
  );
}

function Frame({
  headline,
  className,
  children,
}: {
  headline?: string;
  className?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <Grid stackable className={cx('searchBlock-facets', className)}>
      {headline && (
        <Grid.Row>
          <Grid.Column>
            <h2 className="headline">{headline}</h2>
          </Grid.Column>
        </Grid.Row>
      )}
      {children}
    </Grid>
  );
}

export function TopSideFacets(props: LayoutProps): ReactNode {
  const { data, searchedText, totalItems } = props;
  const parts = searchingAtOnce(props);
  return (
    <Frame headline={data.headline}>
      <Grid.Row>
        <Grid.Column>
          <Field {...parts} />
          <div className="search-filters-sort">
            <FilterList {...parts} />
            <Arrangement {...parts} />
          </div>
          {facetsOf(data).length > 0 && (
            <div className="facets">
              {data.facetsTitle && <h3>{data.facetsTitle}</h3>}
              <Grid verticalAlign="bottom" columns={12}>
                <Facets {...parts} facetWrapper={FacetInRow} />
              </Grid>
            </div>
          )}
          <SearchDetails {...{ data, text: searchedText }} total={totalItems} as="h5" />
        </Grid.Column>
      </Grid.Row>
      <Grid.Row>
        <Grid.Column>{props.children}</Grid.Column>
      </Grid.Row>
    </Frame>
  );
}

function SideFacets({ side, ...props }: LayoutProps & { side: 'left' | 'right' }): ReactNode {
  const { data, searchedText, totalItems } = props;
  const parts = searchingAtOnce(props);
  const hasFacets = facetsOf(data).length > 0;
  const facets = hasFacets && (
    <Grid.Column mobile={12} tablet={4} computer={3}>
      <div className="facets">
        {data.facetsTitle && <h3>{data.facetsTitle}</h3>}
        <Facets {...parts} facetWrapper={FacetInColumn} />
      </div>
    </Grid.Column>
  );
  return (
    <Frame headline={data.headline} className={`${side}-column-facets`}>
      <Grid.Row>
        {side === 'left' && facets}
        <Grid.Column mobile={12} tablet={hasFacets ? 8 : 12} computer={hasFacets ? 9 : 12}>
          <Field {...parts} />
          <FilterList {...parts} />
          <div className="search-results-count-sort">
            <SearchDetails {...{ data, text: searchedText }} total={totalItems} />
            <div className="sort-views-wrapper">
              <Arrangement {...parts} />
            </div>
          </div>
          {props.children}
        </Grid.Column>
        {side === 'right' && facets}
      </Grid.Row>
    </Frame>
  );
}

export const LeftColumnFacets = (props: LayoutProps): ReactNode => <SideFacets {...props} side="left" />;
export const RightColumnFacets = (props: LayoutProps): ReactNode => <SideFacets {...props} side="right" />;
