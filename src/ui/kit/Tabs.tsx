import './tabs.css';
import type { ReactNode } from 'react';
import { Tab, TabList, TabPanel, Tabs as AriaTabs } from 'react-aria-components/Tabs';
import { AriaLocale } from './AriaLocale';
import { cx } from '../cx';

export interface TabsProps {
  label: string;
  tabs: Array<{ id: string; title: ReactNode; content: ReactNode }>;
  selected?: string;
  onSelect?(id: string): void;
  className?: string;
}

export function Tabs({ label, tabs, selected, onSelect, className }: TabsProps): ReactNode {
  return (
    <AriaLocale>
      <AriaTabs
        className={cx('kit-tabs', className)}
        selectedKey={selected}
        onSelectionChange={(key) => onSelect?.(String(key))}
      >
        <TabList aria-label={label} className="kit-tab-list">
          {tabs.map(({ id, title }) => (
            <Tab key={id} id={id} className="kit-tab">
              {title}
            </Tab>
          ))}
        </TabList>
        {tabs.map(({ id, content }) => (
          <TabPanel key={id} id={id} className="kit-tab-panel">
            {content}
          </TabPanel>
        ))}
      </AriaTabs>
    </AriaLocale>
  );
}
