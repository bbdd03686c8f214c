import type { ReactNode } from 'react';
import { lazyComponent } from '../../code-splitting/lazy';
import { Pluggable, usePluggable } from './Pluggable';

const PlugMenu = lazyComponent(() => import('../editing/PlugMenu'));

/** The pluggables of Volto's toolbar, in Portico's. What was meant for its menus goes into one of their own. */
export function ToolbarPlugs(): ReactNode {
  const entries = [
    ...usePluggable('toolbar-more-menu-list'),
    ...usePluggable('toolbar-more-manage-content'),
    ...usePluggable('toolbar-user-menu'),
  ];
  return (
    <>
      <Pluggable name="main.toolbar.top" />
      <Pluggable name="main.toolbar.bottom" />
      {entries.length > 0 && <PlugMenu entries={entries} />}
    </>
  );
}
