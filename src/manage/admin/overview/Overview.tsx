import './overview.css';
import { Settings } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { toHref } from '../../../api/urls';
import { useTranslate } from '../../../i18n/translate';
import { config } from '../../../registry/config';
import type { ControlPanels } from '../../../registry/screens';
import type { IconSource } from '../../../registry/types';
import { Icon } from '../../../ui/Icon';
import { Screen } from '../../../ui/kit/Screen';
import { SearchField } from '../../../ui/kit/SearchField';
import type { OfferedPanel } from './offered-panels';

function PanelLink({ id, title, description, icon }: OfferedPanel & { icon?: IconSource }): ReactNode {
  const { controlPanelsIcons: icons } = config.settings;
  return (
    <li>
      <a href={toHref(`/controlpanel/${id}`)}>
        <Icon icon={icons[id] ?? icon ?? icons.default ?? Settings} />
        <span>
          <b>{title}</b> {description && <small>{description}</small>}
        </span>
      </a>
    </li>
  );
}

export function Overview({ panels, known }: { panels: OfferedPanel[]; known: ControlPanels }): ReactNode {
  const t = useTranslate();
  const [text, setText] = useState('');
  const needle = text.trim().toLowerCase();
  const show = (id?: string): string => (id ? t({ id }) : '');
  const found = panels
    .map((panel) => ({
      ...panel,
      title: show(panel.title),
      description: show(panel.description),
      group: show(panel.group) || t({ id: 'General' }),
    }))
    .filter(({ title, description, keywords }) =>
      `${title} ${description} ${keywords}`.toLowerCase().includes(needle),
    );

  return (
    <Screen
      title={t({ id: 'Site setup' })}
      actions={<SearchField label={t({ id: 'Find a setting' })} value={text} onChange={setText} />}
    >
      {[...new Set(found.map(({ group }) => group))].map((group) => (
        <section key={group} className="panel-group">
          <h2>{group}</h2>
          <ul>
            {found
              .filter((panel) => panel.group === group)
              .map((panel) => (
                <PanelLink key={panel.id} {...panel} icon={known[panel.id]?.icon} />
              ))}
          </ul>
        </section>
      ))}
      <p role="status" className="kit-muted">
        {found.length === 0 && t({ id: 'Nothing matches your search.' })}
      </p>
    </Screen>
  );
}
