import {
  type ComponentType,
  type FunctionComponent,
  type ReactNode,
  useContext,
  useEffect,
  useState,
} from 'react';
import type { AnyComponent } from '../registry/types';
import { RenderReportContext } from '../rendering/render-context';
import { isChunkError, reloadForNewBuild } from './stale-build';

export interface LazyComponent<Props> extends FunctionComponent<Props> {
  /** Loads the component, so that it renders at once from then on. */
  preload(): Promise<ComponentType<Props>>;
}

const byChunk = new Map<string, Array<() => Promise<unknown>>>();

/**
 * A component in a chunk of its own, which the server still renders. Write the call as
 * `lazyComponent(() => import('../async-connect/Name'))`: the build finds that form, and supplies `chunk`.
 */
export function lazyComponent<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
  chunk?: string,
): LazyComponent<Props> {
  let Loaded: ComponentType<Props> | undefined;

  async function preload(): Promise<ComponentType<Props>> {
    return (Loaded ??= (await load()).default);
  }

  function Lazy(props: Props): ReactNode {
    const report = useContext(RenderReportContext);
    const [outcome, setOutcome] = useState<{ error?: unknown }>();
    const Shown = Loaded;
    useEffect(() => {
      if (Shown) return;
      preload().then(
        () => setOutcome({}),
        (error: unknown) => (isChunkError(error) && reloadForNewBuild()) || setOutcome({ error }),
      );
    }, [Shown]);

    if (report && chunk) report.chunks.add(chunk);
    if (Shown) return <Shown {...props} />;
    if (outcome?.error) throw outcome.error;
    report?.pending.push(preload());
    return null;
  }

  if (chunk && typeof window !== 'undefined') byChunk.set(chunk, [...(byChunk.get(chunk) ?? []), preload]);
  return Object.assign(Lazy, { preload });
}

/** As `lazyComponent`, for an export with a name: `lazyExport('Name', () => import('./module'))`. */
export function lazyExport<Name extends string>(
  name: Name,
  load: () => Promise<Record<NoInfer<Name>, AnyComponent>>,
  chunk?: string,
): AnyComponent {
  return lazyComponent(async () => ({ default: (await load())[name] }), chunk);
}

/** The component behind a lazy one. Any other is returned as it is. */
export async function resolveComponent(component: AnyComponent): Promise<AnyComponent> {
  const { preload } = component as Partial<LazyComponent<object>>;
  return preload ? resolveComponent(await preload()) : component;
}

/** Loads what the server rendered, before hydration. In order, since one chunk may declare the next. */
export async function preloadChunks(chunks: string[]): Promise<void> {
  for (const chunk of chunks) await Promise.all(byChunk.get(chunk)?.map((preload) => preload()) ?? []);
}
