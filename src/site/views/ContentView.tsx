import { createElement, type ReactNode } from 'react';
import type { Content } from '../../api/types';
import { getBlocks } from '../../content/tree';
import { config } from '../../registry/config';
import type { AnyComponent, ViewProps } from '../../registry/types';
import { DefaultView } from './DefaultView';

function entry<Value>(table: Record<string, Value>, name = ''): Value | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

/** Today's layouts for those of Plone's classic interface, which folders keep when a site moves. */
const CLASSIC_LAYOUTS: Record<string, string> = {
  folder_listing: 'listing_view',
  folder_summary_view: 'summary_view',
  folder_full_view: 'summary_view',
  full_view: 'summary_view',
  event_listing: 'summary_view',
  folder_tabular_view: 'tabular_view',
  atct_album_view: 'album_view',
};

/** The view registered for an item's layout, else for its type, else the default one. */
export function viewFor(content: Content): AnyComponent {
  const { layoutViews, contentTypesViews, defaultView = DefaultView } = config.views;
  const classic = getBlocks(content).length === 0 ? entry(CLASSIC_LAYOUTS, content.layout) : undefined;
  return (
    entry(layoutViews, content.layout) ??
    entry(layoutViews, classic) ??
    entry(contentTypesViews, content['@type']) ??
    defaultView
  );
}

export function ContentView(props: ViewProps): ReactNode {
  return createElement(viewFor(props.content), props);
}
