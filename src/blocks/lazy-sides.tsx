import type { ReactNode } from 'react';
import type { JsonSchema } from '../api/types';
import { lazyComponent } from '../code-splitting/lazy';
import type { AnyComponent, BlockConfig, SchemaArgs, SchemaEnhancer } from '../registry/types';

/** The editing code of the core blocks. The registry holds stand-ins for it, which add-ons can read and wrap. */
export interface Sides {
  components: Record<string, AnyComponent>;
  schemas: Record<string, (args: SchemaArgs) => JsonSchema>;
  /** For blocks inside a grid. */
  columnEnhancers: Record<string, SchemaEnhancer>;
  dataAdapters: Record<string, NonNullable<BlockConfig['dataAdapter']>>;
}

export const sides: Sides = { components: {}, schemas: {}, columnEnhancers: {}, dataAdapters: {} };

/** Called by the editor's chunk as it loads. */
export function provideSides(loaded: Partial<Sides>): void {
  Object.assign(sides, loaded);
}

const LazySide = lazyComponent(() => import('./LazySide'));

/** Stands in for a component of the editor's chunk, and loads that if it is rendered before the editor is. */
export function standIn(name: string): AnyComponent {
  function StandIn(props: object): ReactNode {
    const Loaded = sides.components[name];
    return Loaded ? <Loaded {...props} /> : <LazySide name={name} props={props} />;
  }
  return Object.assign(StandIn, { isCore: true });
}
