import { ArrowUpCircle, Download, Puzzle, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { BackendAddon } from '../../../api/types/administration';
import { useTranslate } from '../../../i18n/translate';
import type { RequestAction } from '../../../registry/types';
import { installAddon, listAddons, uninstallAddon, upgradeAddon } from '../../../store/resources/addons';
import { useResource } from '../../../store/use-resource';
import { Spinner } from '../../../ui/kit/Progress';
import { ListView } from '../../parts/ListView';
import { Named } from '../../parts/Named';
import type { Command, MaybeCommands } from '../../parts/RowMenu';
import { useWrite } from '../../parts/use-write';
import { PanelScreen } from '../PanelScreen';

export function Addons(): ReactNode {
  const t = useTranslate();
  const addons = useResource(listAddons());
  const { write, pending } = useWrite(addons.reload);

  function commands({
    id,
    title,
    is_installed: installed,
    upgrade_info: upgrade,
    uninstall_profile_id: removable,
  }: BackendAddon): MaybeCommands {
    const asking = (command: Command, action: RequestAction): Command => {
      const question = {
        title,
        message: t({ id: 'This changes the site’s data. Back up the database first.' }),
        confirmLabel: command.label,
        danger: command.danger,
      };
      return { ...command, run: () => write(action, { question, done: t({ id: 'Done' }) }) };
    };
    return [
      !installed && asking({ label: t({ id: 'Install' }), icon: Download }, installAddon(id)),
      installed &&
        upgrade.available &&
        asking({ label: t({ id: 'Upgrade' }), icon: ArrowUpCircle }, upgradeAddon(id)),
      installed &&
        !!removable &&
        asking({ label: t({ id: 'Uninstall' }), icon: Trash2, danger: true }, uninstallAddon(id)),
    ];
  }

  function state({ is_installed: installed, upgrade_info: upgrade }: BackendAddon): ReactNode {
    if (!installed) return null;
    const [tone, text] = upgrade.available
      ? ['warning', t({ id: 'Needs an upgrade' })]
      : ['success', t({ id: 'Installed' })];
    return (
      <span className="kit-badge" data-tone={tone}>
        {text}
      </span>
    );
  }

  return (
    <PanelScreen
      title={t({ id: 'Add-ons' })}
      description={t({ id: 'Extensions of the backend' })}
      actions={pending && <Spinner />}
    >
      <ListView
        label={t({ id: 'Add-ons' })}
        resource={addons}
        rows={addons.data?.items}
        rowKey={({ id }) => id}
        searchLabel={t({ id: 'Search add-ons' })}
        searchText={({ id, title, description }) => `${id} ${title} ${description}`}
        columns={[
          {
            id: 'name',
            title: t({ id: 'Name' }),
            cell: ({ title, description }) => (
              <Named name={title} detail={description} picture={<Puzzle aria-hidden />} />
            ),
          },
          { id: 'version', title: t({ id: 'Version' }), cell: ({ version }) => version },
          { id: 'state', title: t({ id: 'State' }), cell: state },
        ]}
        menu={{ name: ({ title }) => title, commands }}
      />
    </PanelScreen>
  );
}
