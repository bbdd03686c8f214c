import './sidebar.css';
import '../../ui/kit/tabs.css';
import { PanelRightOpen, X } from 'lucide-react';
import { type ReactNode, type Ref, useEffect, useRef } from 'react';
import { flushSync } from 'react-dom';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components/Tabs';
import { AriaLocale } from '../../ui/kit/AriaLocale';
import { IconButton } from '../../ui/kit/IconButton';
import { useEditor } from '../context';
import { useEditorState } from '../store/hooks';
import type { SidebarTab } from '../store/types';
import { BlockTab } from './BlockTab';
import { followSelection } from './follow-selection';
import { Outline } from './Outline';

/** The settings of the page and of the selected block, and the outline. On a narrow screen it is a sheet. */
export function Sidebar({
  settings,
  targetRef,
}: {
  settings?: ReactNode;
  targetRef: Ref<HTMLDivElement>;
}): ReactNode {
  const { store, t } = useEditor();
  const tab = useEditorState(store, (state) => state.tab);
  const open = useEditorState(store, (state) => state.sidebarOpen);
  const opener = useRef<HTMLButtonElement>(null);
  const aside = useRef<HTMLElement>(null);
  useEffect(() => followSelection(store), [store]);

  function setOpen(sidebarOpen: boolean): void {
    flushSync(() => store.setSidebar({ sidebarOpen }));
    (sidebarOpen
      ? aside.current?.querySelector<HTMLElement>('[role=tab][aria-selected=true]')
      : opener.current
    )?.focus();
  }

  // The block's settings are a portal, whose React events go to the canvas. The element itself hears them all.
  useEffect(() => {
    const element = aside.current!;
    function onKeyDown(event: KeyboardEvent): void {
      const busy = (event.target as Element).closest('[role=combobox][aria-expanded=true], .editor-floating');
      if (event.key !== 'Escape' || busy || event.defaultPrevented) return;
      if (getComputedStyle(element).position === 'fixed') {
        flushSync(() => store.setSidebar({ sidebarOpen: false }));
        opener.current?.focus();
      }
      store.setSelection(store.getState().selection, 'block');
    }
    element.addEventListener('keydown', onKeyDown);
    return () => element.removeEventListener('keydown', onKeyDown);
  }, [store]);

  const label = t({ id: 'Settings' });
  return (
    <aside id="sidebar" ref={aside} aria-label={label} data-open={open ?? 'auto'}>
      <IconButton
        ref={opener}
        variant="secondary"
        className="sidebar-opener"
        icon={PanelRightOpen}
        label={t({ id: 'Show settings' })}
        onPress={() => setOpen(true)}
      />
      <div className="sidebar-container">
        <AriaLocale>
          <Tabs
            className="tabs-wrapper"
            selectedKey={tab}
            onSelectionChange={(key) => store.setSidebar({ tab: key as SidebarTab })}
          >
            <div className="formtabs">
              <TabList aria-label={label} className="kit-tab-list">
                <Tab id="page" className="kit-tab">
                  {t({ id: 'Page' })}
                </Tab>
                <Tab id="block" className="kit-tab">
                  {t({ id: 'Block' })}
                </Tab>
                <Tab id="outline" className="kit-tab">
                  {t({ id: 'Outline' })}
                </Tab>
              </TabList>
              <IconButton
                icon={X}
                size="small"
                label={t({ id: 'Hide settings' })}
                onPress={() => setOpen(false)}
              />
            </div>
            <TabPanel id="page" shouldForceMount className="sidebar-panel">
              <div id="sidebar-metadata">{settings}</div>
            </TabPanel>
            <TabPanel id="block" shouldForceMount className="sidebar-panel">
              <BlockTab targetRef={targetRef} />
            </TabPanel>
            <TabPanel id="outline" className="sidebar-panel" data-drag-scroll>
              <Outline />
            </TabPanel>
          </Tabs>
        </AriaLocale>
      </div>
    </aside>
  );
}
