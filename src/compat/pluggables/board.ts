import type { ReactNode } from 'react';
import { createStore } from 'zustand/vanilla';
import type { Props } from '../react/inject';

/** What a plug shows. A pluggable renders it as a component, or calls it. */
export interface PlugRenderer {
  (params?: Props): ReactNode;
  id?: string;
  pluggableName?: string;
  order?: number;
  extra?: unknown;
}

export interface Board {
  subscribe(listener: () => void): () => void;
  /** The same list until it changes. */
  plugsOf(pluggable: string): PlugRenderer[];
  /** Covers any plug of the same id, until the function that it returns is called. */
  add(pluggable: string, plug: PlugRenderer): () => void;
}

export const NO_PLUGS: PlugRenderer[] = [];

export function createBoard(): Board {
  const entries = new Set<{ pluggable: string; plug: PlugRenderer }>();
  const shown = createStore(() => new Map<string, PlugRenderer[]>());

  function refresh(name: string): void {
    const own = [...entries].filter(({ pluggable }) => pluggable === name);
    const plugs = [...new Map(own.map(({ plug }) => [plug.id, plug])).values()];
    plugs.sort((one, other) => (one.order ?? 0) - (other.order ?? 0));
    shown.setState((before) => new Map(before).set(name, plugs), true);
  }

  return {
    subscribe: shown.subscribe,
    plugsOf: (pluggable) => shown.getState().get(pluggable) ?? NO_PLUGS,
    add(pluggable, plug) {
      const entry = { pluggable, plug };
      entries.add(entry);
      refresh(pluggable);
      return () => {
        entries.delete(entry);
        refresh(pluggable);
      };
    },
  };
}
