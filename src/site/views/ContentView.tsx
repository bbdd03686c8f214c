import { createElement, type ReactNode } from 'react';
import type { Content } from '../../api/types';
import { config } from '../../registry/config';
import type { AnyComponent, ViewProps } from '../../registry/types';
import { DefaultView } from './DefaultView';

function entry(views: Record<string, AnyComponent>, name = ''): AnyComponent | undefined {
  return Object.hasOwn(views, name) ? views[name] : undefined;
}

/** The view registered for an item's layout, else for its type, else the default one. */
export function viewFor(content: Content): AnyComponent {
  const { layoutViews, contentTypesViews, defaultView = DefaultView } = config.views;
  return entry(layoutViews, content.layout) ?? entry(contentTypesViews, content['@type']) ?? defaultView;
}

export function ContentView(props: ViewProps): ReactNode {
  return createElement(viewFor(props.content), props);
}
