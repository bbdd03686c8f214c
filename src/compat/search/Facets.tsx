import { type ReactNode, useState } from 'react';
import { useIntl } from 'react-intl';
import { Button, Grid } from 'semantic-ui-react';
import { allowedValues, type Facet, facetsOf, indexOf } from '../../blocks/search/query';
import { useTranslate } from '../../i18n/translate';
import type { AnyComponent } from '../../registry/types';
import { hasDateOperation, hasNonValueOperation } from './facet-values';
import { facetWidgets, typeOf } from './query';
import type { Choice, Index, LayoutProps } from './types';

type FacetsProps = Pick<LayoutProps, 'data' | 'querystring' | 'facets' | 'setFacets' | 'isEditMode'> & {
  /** Goes around each facet, and gets `facetSettings` and `visible`. */
  facetWrapper: AnyComponent;
};

/** Whether an index leaves anything to choose. */
function offersChoice({ values = {}, operations = [] }: Index): boolean {
  return Object.keys(values).length > 0 || hasNonValueOperation(operations) || hasDateOperation(operations);
}

export function sortFacetChoices(choices: Choice[], locale?: string): Choice[] {
  const { compare } = new Intl.Collator(locale, { numeric: true, sensitivity: 'base' });
  return choices.toSorted((a, b) => compare(String(a.label), String(b.label)));
}

export function Facets(props: FacetsProps): ReactNode {
  const { data, querystring, facets = {}, setFacets, isEditMode, facetWrapper: Wrapper } = props;
  const t = useTranslate();
  const { locale } = useIntl();
  const [showsAll, setShowsAll] = useState(false);
  const shown = facetsOf(data ?? {}).filter(({ hidden }) => !hidden);

  function render(facet: Facet, key: number): ReactNode {
    const name = indexOf(facet);
    const index: Index = querystring?.indexes?.[name] ?? {};
    const { view: Widget, stateToValue, showFacet = offersChoice } = typeOf(facet);
    if (!Wrapper || !(isEditMode || showFacet(index))) return null;
    const allowed = allowedValues(data, name);
    const all = Object.entries(index.values ?? {}).map(([value, { title }]) => ({ value, label: title }));
    const choices = sortFacetChoices(
      all.filter(({ value }) => !allowed || allowed.includes(value)),
      locale,
    );
    return (
      <Wrapper key={key} facetSettings={facet} visible={showsAll || !facet.advanced}>
        <Widget
          facet={facet}
          choices={facetWidgets().rewriteOptions?.(name, choices) ?? choices}
          isMulti={facet.multiple}
          value={stateToValue({ facetSettings: facet, index, selectedValue: facets[name] })}
          isEditMode={isEditMode}
          onChange={(changed: string, value: unknown) => setFacets({ ...facets, [changed]: value })}
        />
      </Wrapper>
    );
  }

  return (
    <>
      {shown.map(render)}
      {shown.some(({ advanced }) => advanced) && (
        <Grid.Column width={12} className="toggle-advanced-facets">
          <Button type="button" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
            {showsAll ? t({ id: 'Fewer filters' }) : t({ id: 'More filters' })}
          </Button>
        </Grid.Column>
      )}
    </>
  );
}
