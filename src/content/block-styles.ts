import type { CSSProperties } from 'react';
import type { BlockData, BlocksContainer } from '../api/types';
import { config } from '../registry/config';

type Styles = Record<string, unknown>;

export type StyleConverter = (name: string, value: unknown, prefix: string) => unknown;

export type StyleExtender = (args: {
  block: string;
  content: BlocksContainer;
  data: BlockData;
  classNames: string[];
}) => string[];

declare module '../registry/types/settings' {
  interface Settings {
    /** Turn a style into a class. A key such as `size:noprefix` names its converter. */
    styleClassNameConverters: Record<string, StyleConverter>;
    /** Each takes a block's classes and returns new ones. */
    styleClassNameExtenders: StyleExtender[];
  }
}

export const STYLE_CONVERTERS: Record<string, StyleConverter> = {
  default: (name, value, prefix) => value && `has--${prefix}${name}--${String(value).replace(/^#/, '')}`,
  noprefix: (_name, value) => value,
  bool: (name, value) => value && name,
};

const MAX_STYLE_DEPTH = 8;

/** Calls `visit` with each value in nested styles, and the keys of the groups around it. */
function eachStyle(
  styles: unknown,
  visit: (key: string, value: unknown, groups: string[]) => void,
  groups: string[] = [],
): void {
  if (typeof styles !== 'object' || !styles || groups.length > MAX_STYLE_DEPTH) return;
  for (const [key, value] of Object.entries(styles)) {
    if (typeof value === 'object') eachStyle(value, visit, [...groups, key]);
    else visit(key, value, groups);
  }
}

const prefixOf = (groups: string[]): string => groups.map((group) => `${group}--`).join('');

/** `{ align: 'left' }` gives `has--align--left`. */
export function styleClassNames(styles: Styles | undefined): string[] {
  const converters = config.settings.styleClassNameConverters;
  const names: string[] = [];
  eachStyle(styles, (key, value, groups) => {
    if (key.startsWith('--')) return;
    const [name = '', ...ids] = key.split(':');
    let result: unknown = name;
    for (const id of ids.length > 0 ? ids : ['default']) {
      result = Object.hasOwn(converters, id) && converters[id]?.(String(result), value, prefixOf(groups));
    }
    if (result) names.push(String(result));
  });
  return names;
}

/** The custom properties among the styles. A group's key goes into their names, unless it ends in `:noprefix`. */
export function styleProperties(styles: Styles | undefined): Record<string, string> {
  const properties: Record<string, string> = {};
  eachStyle(styles, (key, value, groups) => {
    if (!key.startsWith('--')) return;
    const start = groups.findLastIndex((group) => group.endsWith(':noprefix')) + 1;
    const name = `--${prefixOf(groups.slice(start))}${key.slice(2)}`;
    // In the server's HTML, a semicolon would start a declaration of the author's own.
    if (/^[\w-]+$/.test(name) && !/[;{}]/.test(String(value))) properties[name] = String(value);
  });
  return properties;
}

export interface BlockStyle {
  className?: string;
  style?: CSSProperties;
}

/** The `className` and `style` that a block's view gets, with what add-ons contribute. */
export function blockStyle(block: string, data: BlockData, container: BlocksContainer): BlockStyle {
  const classNames = config.settings.styleClassNameExtenders.reduce(
    (names, extend) => extend({ block, content: container, data, classNames: names }),
    styleClassNames(data.styles),
  );
  const style = styleProperties(data.styles);
  for (const { method } of config.getUtilities({ type: 'styleWrapperStyleObjectEnhancer' })) {
    Object.assign(style, method({ data, container }));
  }
  return {
    className: classNames.join(' ') || undefined,
    style: Object.keys(style).length > 0 ? style : undefined,
  };
}
