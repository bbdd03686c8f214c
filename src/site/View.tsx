import type { ReactNode } from 'react';
import { useStatus } from '../async-connect/render-context';
import { loadBlocks } from '../content/load-blocks';
import type { LoaderContext } from '../registry/types';
import { useAppSelector } from '../store/hooks';

export function View(): ReactNode {
  const { data, get } = useAppSelector((state) => state.content);
  useStatus(get.error?.status ?? 200);
  return <h1>{data?.title ?? get.error?.message}</h1>;
}

async function loadView(context: LoaderContext): Promise<void> {
  const content = context.getState().content.data;
  if (content) await loadBlocks(content, context);
}

View.reduxAsyncConnect = [{ promise: loadView }];
