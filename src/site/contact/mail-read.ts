import { preload, type Read, usePreloaded } from '../../content/preloaded';
import type { LoaderContext, State } from '../../registry/types';
import { useAppSelector } from '../../store/hooks';

/** Plone's API does not say whether a mail server is set up. Its own contact page has a form only if one is. */
const PLONE_SENDS_MAIL: Read<unknown, boolean> = {
  action: { type: 'READ', request: { op: 'get', path: '/@@contact-info', params: { ajax_load: 1 } } },
  keep: (html) => typeof html !== 'string' || html.includes('form.widgets.'),
};

/** The embedded backend tells. */
const told = (state: State): unknown => state.site.data.features?.mail;

export async function loadSendsMail(context: LoaderContext): Promise<void> {
  if (told(context.getState()) === undefined) await preload(context, PLONE_SENDS_MAIL);
}

/** False if the site is known to have no mail server. */
export function useSendsMail(): boolean {
  const known = useAppSelector(told);
  const { data } = usePreloaded(known === undefined ? PLONE_SENDS_MAIL : null);
  return (known ?? data) !== false;
}
