import {
  createContext,
  type DependencyList,
  type ReactNode,
  useContext,
  useEffect,
  useState,
  useSyncExternalStore,
} from 'react';
import type { Props } from '../react/inject';
import { createBoard, NO_PLUGS, type PlugRenderer } from './board';

/** Plugs arrive by effects alone, so on the server this one stays empty and is safe to share. */
const BoardContext = createContext(createBoard());

/** Keeps the plugs inside it apart from those of the page. */
export function PluggablesProvider({ children }: { children?: ReactNode }): ReactNode {
  const [board] = useState(createBoard);
  return <BoardContext value={board}>{children}</BoardContext>;
}

export function usePluggable(name: string): PlugRenderer[] {
  const { subscribe, plugsOf } = useContext(BoardContext);
  return useSyncExternalStore(
    subscribe,
    () => plugsOf(name),
    () => NO_PLUGS,
  );
}

interface PluggableProps {
  name: string;
  maxCount?: number;
  reversed?: boolean;
  params?: Props;
  children?(plugs: PlugRenderer[]): ReactNode;
}

/** A place that shows what components elsewhere on the page plug into it. */
export function Pluggable({ name, maxCount, reversed, params, children }: PluggableProps): ReactNode {
  const first = usePluggable(name).slice(0, maxCount);
  const plugs = reversed ? first.reverse() : first;
  return children ? children(plugs) : plugs.map((Shown) => <Shown key={Shown.id} {...params} />);
}

interface PlugProps extends Pick<PlugRenderer, 'id' | 'order' | 'extra'> {
  pluggable: string;
  /** The plug is shown anew when one of these changes, and else stays as it first was. */
  dependencies?: DependencyList;
  children?: ReactNode | PlugRenderer;
}

export function Plug({ pluggable, id, order, extra, dependencies = [], children }: PlugProps): ReactNode {
  const board = useContext(BoardContext);
  useEffect(() => {
    if (!children) return;
    const render: PlugRenderer = (params = {}) =>
      typeof children === 'function' ? children(params) : children;
    return board.add(pluggable, Object.assign(render, { id, order, extra, pluggableName: pluggable }));
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the caller says when
  }, [board, pluggable, id, ...dependencies]);
  return null;
}

type BoundPlug = (props: Omit<PlugProps, 'pluggable'>) => ReactNode;
type BoundPluggable = ((props: Omit<PluggableProps, 'name'>) => ReactNode) & { Plug: BoundPlug };

export function createPluggable(name: string): BoundPluggable {
  const Place = (props: Omit<PluggableProps, 'name'>): ReactNode => <Pluggable name={name} {...props} />;
  const Bound: BoundPlug = (props) => <Plug pluggable={name} {...props} />;
  return Object.assign(Place, { pluggableName: name, Plug: Bound });
}

export function createPluggableAndPlug(name: string): [BoundPluggable, BoundPlug] {
  const Place = createPluggable(name);
  return [Place, Place.Plug];
}
