import type { AnyComponent } from './types';

export interface ComponentQuery {
  name: string;
  /** Narrows the name, for instance to a content type. */
  dependencies?: string | string[];
}

export interface ComponentRegistry {
  components: Record<string, { component: AnyComponent }>;
  registerComponent(entry: ComponentQuery & { component: AnyComponent }): void;
  /** An unknown name gives `{}`, so callers can write `getComponent(…).component ?? Default`. */
  getComponent(query: string | ComponentQuery): { component?: AnyComponent };
}

function keyOf({ name, dependencies = [] }: ComponentQuery): string {
  const suffix = [dependencies].flat().join('+');
  return suffix ? `${name}|${suffix}` : name;
}

export function createComponentRegistry(): ComponentRegistry {
  const components: ComponentRegistry['components'] = {};
  return {
    components,
    registerComponent(entry) {
      if (!entry.component) throw new Error(`registerComponent: "${entry.name}" needs a component.`);
      components[keyOf(entry)] = { component: entry.component };
    },
    getComponent(query) {
      const key = typeof query === 'string' ? query : keyOf(query);
      return (Object.hasOwn(components, key) && components[key]) || {};
    },
  };
}
