import type { ReactNode } from 'react';
import { lazyComponent } from '../../code-splitting/lazy';
import { loadComponent } from '../../async-connect/loaders';
import { getBlocks } from '../../content/tree';
import type { LoaderContext, ViewProps } from '../../registry/types';
import { PageBlocks } from './PageBlocks';
import './views.css';

const FieldsView = lazyComponent(() => import('./fields/FieldsView'));

/** An item's blocks, or its fields where it has none. */
export function DefaultView({ content, location }: ViewProps): ReactNode {
  return (
    <div id="page-document" className="block-flow">
      {getBlocks(content).length > 0 ? (
        <PageBlocks content={content} location={location} />
      ) : (
        <FieldsView content={content} />
      )}
    </div>
  );
}

async function loadFields(context: LoaderContext): Promise<void> {
  if (getBlocks(context.getState().content.data).length === 0) await loadComponent(FieldsView, context);
}

DefaultView.reduxAsyncConnect = [{ promise: loadFields }];
