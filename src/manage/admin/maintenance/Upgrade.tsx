import { type ReactNode, useState } from 'react';
import type { UpgradeInformation } from '../../../api/types/administration';
import { useTranslate } from '../../../i18n/translate';
import { useAppDispatch } from '../../../store/hooks';
import { getSystemInformation } from '../../../store/resources/controlpanels';
import { getUpgradeInformation, runUpgrade } from '../../../store/resources/upgrade';
import { useResource } from '../../../store/use-resource';
import { Button } from '../../../ui/kit/Button';
import { Banner } from '../../parts/Banner';
import { Loaded } from '../../parts/Loaded';
import { useWrite } from '../../parts/use-write';
import { PanelScreen } from '../PanelScreen';
import { Facts } from './Facts';

export function Upgrade(): ReactNode {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const upgrade = useResource(getUpgradeInformation());
  const { data: system } = useResource(getSystemInformation());
  const [report, setReport] = useState('');
  const { write, pending } = useWrite(upgrade.reload);
  const run = (dryRun: boolean) => async () => setReport((await dispatch(runUpgrade(dryRun))).report);
  const question = {
    title: t({ id: 'Upgrade' }),
    message: t({ id: 'Back up the database first. This cannot be undone.' }),
    confirmLabel: t({ id: 'Upgrade' }),
    danger: true,
  };

  function steps({ versions, upgrade_steps }: UpgradeInformation): ReactNode {
    if (versions.instance === versions.fs)
      return <Banner tone="success">{t({ id: 'The site is up to date.' })}</Banner>;
    return (
      <>
        <Banner tone="warning">
          {t({ id: 'The site’s data is at version {instance}, and the software expects {fs}.' }, versions)}
        </Banner>
        <ol>
          {Object.values(upgrade_steps)
            .flat()
            .map(({ id, title }) => (
              <li key={id}>{title}</li>
            ))}
        </ol>
        <div className="kit-row">
          <Button isPending={pending} onPress={() => void write(run(true))}>
            {t({ id: 'Trial run' })}
          </Button>
          <Button variant="primary" isDisabled={pending} onPress={() => void write(run(false), { question })}>
            {t({ id: 'Upgrade' })}
          </Button>
        </div>
      </>
    );
  }

  return (
    <PanelScreen title={t({ id: 'Upgrade' })} width="text">
      <Loaded resource={upgrade}>{steps}</Loaded>
      {report && <pre className="kit-card manage-report">{report}</pre>}
      {system && (
        <Facts
          facts={[
            ['Plone', system.plone_version],
            ['plone.restapi', system.plone_restapi_version],
            ['Zope', system.zope_version],
            ['Python', system.python_version],
          ]}
        />
      )}
    </PanelScreen>
  );
}
