import type { ReactNode } from 'react';
import { Button } from 'semantic-ui-react';
import { facetsOf, indexOf } from '../../blocks/search/query';
import { useTranslate } from '../../i18n/translate';
import { listOf, titleOf } from './facet-values';
import { typeOf } from './query';
import type { LayoutProps } from './types';

/** The filters in force, each with a way to lift it. */
export function FilterList(props: LayoutProps): ReactNode {
  const { data, facets = {}, setFacets } = props;
  const t = useTranslate();
  const inForce = facetsOf(data ?? {}).filter((facet) => listOf(facets[indexOf(facet)]).length > 0);
  if (inForce.length === 0) return null;
  return (
    <div className="accordion ui filter-listing">
      <div className="active title filter-list-header">
        <div className="filter-list-title">{t({ id: 'Filters' })}</div>
        <Button type="button" basic compact size="small" onClick={() => setFacets({})}>
          {t({ id: 'Clear filters' })}
        </Button>
      </div>
      <div className="content active filter-list-content">
        <div className="filter-list">
          {inForce.map((facet, key) => {
            const Entry = typeOf(facet).filterListComponent;
            return (
              <div className="filter-list-group" key={key}>
                <span className="label-title">{titleOf(facet)}</span>
                {Entry && <Entry {...props} facet={indexOf(facet)} />}
              </div>
            );
          })}
        </div>
      </div>
    </div>
  );
}
