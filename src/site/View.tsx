import type { ReactNode } from 'react';
import { loadComponent } from '../async-connect/loaders';
import { loadBlocks } from '../content/load-blocks';
import { SlotRenderer } from '../content/Slot';
import type { LoaderContext, RouteProps } from '../registry/types';
import { useAppSelector } from '../store/hooks';
import { useFormerAnchor } from './addresses/use-former-anchor';
import { ContentMetadata } from './ContentMetadata';
import { ErrorPage } from './errors/ErrorPage';
import { redirectToLanguage, selectLanguages } from './languages';
import { ContentView, viewFor } from './views/ContentView';

/** The page of the item at the address. */
export function View({ location }: RouteProps): ReactNode {
  const content = useAppSelector((state) => state.content.data);
  const error = useAppSelector((state) => state.content.get.error);
  useFormerAnchor(content, location.hash);
  if (!content) return <ErrorPage error={error} />;
  // The key keeps one item's state, such as a playing video, from passing to another with the same block ids.
  return (
    <div id="view" key={content['@id']}>
      <ContentMetadata content={content} />
      <SlotRenderer name="aboveContent" />
      <ContentView content={content} location={location} />
      <SlotRenderer name="belowContent" />
    </div>
  );
}

async function loadView(context: LoaderContext): Promise<void> {
  const state = context.getState();
  const languages = context.location.pathname === '/' ? selectLanguages(state) : [];
  if (languages.length > 0) {
    const { awaitsMove } = await import(/* webpackChunkName: "language-move" */ './language-move');
    if (!(await awaitsMove(context.dispatch, state, languages))) redirectToLanguage(state, context.location);
  }
  const content = state.content.data;
  if (content) await Promise.all([loadComponent(viewFor(content), context), loadBlocks(content, context)]);
}

View.reduxAsyncConnect = [{ promise: loadView }];
