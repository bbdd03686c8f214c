import { type TypedUseSelectorHook, useDispatch, useSelector, useStore } from 'react-redux';
import type { Dispatch, State, Store } from '../registry/types';

export const useAppDispatch = useDispatch as () => Dispatch;
export const useAppStore = useStore as unknown as () => Store;

/** The server renders once, so it need not pay for a subscription. */
function useStateOnce<Selected>(select: (state: State) => Selected): Selected {
  return select(useAppStore().getState());
}

export const useAppSelector: TypedUseSelectorHook<State> =
  typeof window === 'undefined' ? useStateOnce : useSelector;
