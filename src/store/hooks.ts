import { useDispatch, useSelector, useStore } from 'react-redux';
import type { Dispatch, State, Store } from '../registry/types';

export const useAppSelector = useSelector.withTypes<State>();
export const useAppDispatch = useDispatch as () => Dispatch;
export const useAppStore = useStore as unknown as () => Store;
