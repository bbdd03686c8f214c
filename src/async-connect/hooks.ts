import type { AnyComponent } from '../registry/types';
import { resolveComponent } from '../code-splitting/lazy';

type Hook<Locals> = (locals: Locals) => unknown;
type HookName = 'prefetchers' | 'deferrers';
type Locals = object | ((component: AnyComponent) => object);

function attach(name: HookName) {
  return <HookLocals>(hook: Hook<HookLocals>) =>
    <Component extends AnyComponent>(component: Component): Component => {
      const earlier = (component as Partial<Record<HookName, unknown[]>>)[name] ?? [];
      return Object.assign(component, { [name]: [...earlier, hook] });
    };
}

export function hooksOf(component: AnyComponent, name: HookName): Array<Hook<object>> {
  return (component as Partial<Record<HookName, Array<Hook<object>>>>)[name] ?? [];
}

function gather(name: HookName) {
  return async (
    components: AnyComponent | Array<AnyComponent | undefined>,
    locals: Locals,
  ): Promise<unknown[]> => {
    const present = [components].flat().filter((component) => component !== undefined);
    const resolved = await Promise.all(present.map(resolveComponent));
    return Promise.all(
      resolved.flatMap((component) =>
        hooksOf(component, name).map((hook) =>
          hook(typeof locals === 'function' ? locals(component) : locals),
        ),
      ),
    );
  };
}

/** Declares data that is loaded before render, on the server and in the browser. */
export const prefetch = attach('prefetchers');
/** Declares data that the browser alone loads, after render. */
export const defer = attach('deferrers');

export const getPrefetchedData = gather('prefetchers');
export const getDeferredData = gather('deferrers');
