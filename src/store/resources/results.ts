import type { Batch, Batching, Summary } from '../../api/types';
import { requestReducer, type RequestState, type SliceReducer } from '../request-state';

export interface Results extends RequestState {
  items: Summary[];
  total: number;
  batching: Partial<Batching>;
}

/** The reducer of any request that answers with a page of items. */
export function resultsReducer(type: string): SliceReducer<Results> {
  return requestReducer(type, {
    empty: { items: [] as Summary[], total: 0, batching: {} as Partial<Batching> },
    read: ({ items = [], items_total = 0, batching }: Batch) => ({
      items,
      total: items_total,
      batching: batching ?? {},
    }),
  });
}
