import { Eye, GitCompareArrows, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { HistoryEntry } from '../../api/types/management';
import { joinPath, withQuery } from '../../api/urls';
import { useReload } from '../../router/navigation-context';
import { useTranslate } from '../../i18n/translate';
import { useAppSelector } from '../../store/hooks';
import { getHistory, revertHistory } from '../../store/resources/history';
import { useResource } from '../../store/use-resource';
import { FormattedDate } from '../../ui/FormattedDate';
import { LinkButton } from '../../ui/kit/Button';
import { Banner } from '../parts/Banner';
import { ItemScreen, useItem } from '../parts/ItemScreen';
import { ListView } from '../parts/ListView';
import { Named } from '../parts/Named';
import type { MaybeCommands } from '../parts/RowMenu';
import { useWrite } from '../parts/use-write';
import { actorOf, diffPath, versionName, versionsIn } from './versions';

export default function HistoryScreen(): ReactNode {
  const t = useTranslate();
  const path = useItem()['@id'];
  const reload = useReload();
  const history = useResource(getHistory(path));
  const { write } = useWrite(() => reload().then(history.reload));
  const versions = versionsIn(history.data).map(({ version }) => version);
  const [latest] = versions;
  // There, an item from before its type had versions gets its first when it is changed.
  const keepsAll = useAppSelector((state) => state.site.data.features?.versions_of_files);
  const nameOf = (entry: HistoryEntry): string =>
    entry.version === undefined ? entry.transition_title : versionName(entry.version, t);

  function revert(version: number): Promise<boolean> {
    const question = {
      title: t({ id: 'Revert to {version}?' }, { version: versionName(version, t) }),
      message: t({ id: 'The item gets the content that it had then. Later versions stay in the history.' }),
      confirmLabel: t({ id: 'Revert' }),
    };
    return write(revertHistory(path, version), { question, done: t({ id: 'Reverted' }) });
  }

  function commandsFor({ version, may_revert }: HistoryEntry): MaybeCommands {
    if (version === undefined) return [];
    const previous = versions[versions.indexOf(version) + 1];
    const old = version !== latest;
    return [
      { label: t({ id: 'View' }), icon: Eye, href: withQuery(path, { version }) },
      previous !== undefined && {
        label: t({ id: 'Compare with the one before' }),
        icon: GitCompareArrows,
        href: diffPath(path, previous, version),
      },
      old && {
        label: t({ id: 'Compare with the latest' }),
        icon: GitCompareArrows,
        href: diffPath(path, version, latest),
      },
      old && may_revert && { label: t({ id: 'Revert' }), icon: Undo2, run: () => revert(version) },
    ];
  }

  const compare = (
    <LinkButton href={joinPath(path, 'diff')} icon={GitCompareArrows}>
      {t({ id: 'Compare versions' })}
    </LinkButton>
  );
  return (
    <ItemScreen title={t({ id: 'History' })} actions={versions.length > 1 && compare}>
      {history.data && versions.length === 0 && !keepsAll && (
        <Banner tone="warning">
          {t({ id: 'The backend keeps no versions of this item, so what is replaced in it is lost.' })}
        </Banner>
      )}
      <ListView
        label={t({ id: 'History' })}
        resource={history}
        rows={history.data}
        rowKey={(entry) => String(history.data?.indexOf(entry))}
        columns={[
          {
            id: 'what',
            title: t({ id: 'Change' }),
            cell: (entry) => <Named name={nameOf(entry)} detail={entry.comments} />,
          },
          {
            id: 'state',
            title: t({ id: 'State' }),
            cell: ({ state_title: state }) => state && <span className="kit-badge">{state}</span>,
          },
          { id: 'who', title: t({ id: 'Author' }), cell: actorOf },
          {
            id: 'when',
            title: t({ id: 'Date' }),
            cell: ({ time }) => <FormattedDate date={time} includeTime className="kit-muted" />,
          },
        ]}
        menu={{ name: nameOf, commands: commandsFor }}
      />
    </ItemScreen>
  );
}
