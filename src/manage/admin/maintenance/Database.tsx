import type { ReactNode } from 'react';
import { useIntl } from 'react-intl';
import { formatSize } from '../../../forms/files';
import { useTranslate } from '../../../i18n/translate';
import { getDatabaseInformation } from '../../../store/resources/controlpanels';
import { useResource } from '../../../store/use-resource';
import { Loaded } from '../../parts/Loaded';
import { PanelScreen } from '../PanelScreen';
import { Facts } from './Facts';

export function Database(): ReactNode {
  const t = useTranslate();
  const intl = useIntl();
  const database = useResource(getDatabaseInformation());
  return (
    <PanelScreen title={t({ id: 'Database' })} width="text">
      <Loaded resource={database}>
        {(data) => (
          <Facts
            facts={[
              [t({ id: 'Name' }), data.db_name],
              [t({ id: 'Size' }), formatSize(data.db_size, intl)],
              [t({ id: 'Objects' }), intl.formatNumber(data.database_size)],
              [t({ id: 'Objects in memory' }), intl.formatNumber(data.cache_length)],
              [t({ id: 'Cache limit per connection' }), intl.formatNumber(data.cache_size)],
            ]}
          />
        )}
      </Loaded>
    </PanelScreen>
  );
}
