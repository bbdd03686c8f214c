import type { ReactNode } from 'react';
import type { State } from '../registry/types';
import { useAppSelector } from '../store/hooks';

export function selectSiteTitle(state: State): string {
  return state.site.data['plone.site_title'] || 'Portico';
}

/** The document's title, followed by the site's. Every screen renders one. */
export function PageTitle({ title }: { title?: string }): ReactNode {
  const site = useAppSelector(selectSiteTitle);
  return <title>{title && title !== site ? `${title} – ${site}` : site}</title>;
}
