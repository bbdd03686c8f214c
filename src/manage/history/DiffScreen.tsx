import './diff.css';
import type { ReactNode } from 'react';
import { useIntl } from 'react-intl';
import { joinPath } from '../../api/urls';
import { useAppLocation, useHistory } from '../../router/navigation-context';
import { useTranslate } from '../../i18n/translate';
import { getHistory, getVersion } from '../../store/resources/history';
import { getSchema } from '../../store/resources/schema';
import { useResource } from '../../store/use-resource';
import { useTimeZone } from '../../ui/FormattedDate';
import { Select } from '../../ui/kit/Select';
import { ItemScreen, useItem } from '../parts/ItemScreen';
import { Loaded } from '../parts/Loaded';
import { Comparison } from './Comparison';
import { actorOf, diffPath, type Version, versionName, versionsIn } from './versions';

function TwoVersions({ versions }: { versions: Version[] }): ReactNode {
  const t = useTranslate();
  const intl = useIntl();
  const timeZone = useTimeZone();
  const history = useHistory();
  const { '@id': path, '@type': type } = useItem();
  const query = new URLSearchParams(useAppLocation().search);
  const chosen = (name: string, fallback: number): number =>
    (versions.find(({ version }) => String(version) === query.get(name)) ?? versions[fallback])?.version ?? 0;
  const [one, two] = [chosen('one', 1), chosen('two', 0)];
  const before = useResource(getVersion(path, one));
  const after = useResource(getVersion(path, two));
  const schema = useResource(getSchema(type, path));

  const options = versions.map((entry) => {
    const time = intl.formatDate(entry.time, { dateStyle: 'medium', timeStyle: 'short', timeZone });
    return {
      value: String(entry.version),
      label: `${versionName(entry.version, t)} · ${time} · ${actorOf(entry)}`,
    };
  });
  return (
    <>
      <div className="diff-sides diff-choice">
        <Select
          label={t({ id: 'Before' })}
          options={options}
          value={String(one)}
          onChange={(value) => history.replace(diffPath(path, Number(value), two))}
        />
        <Select
          label={t({ id: 'After' })}
          options={options}
          value={String(two)}
          onChange={(value) => history.replace(diffPath(path, one, Number(value)))}
        />
      </div>
      <Loaded resource={schema}>
        {(fields) => (
          <Loaded resource={before}>
            {(earlier) => (
              <Loaded resource={after}>
                {(later) => <Comparison before={earlier} after={later} schema={fields} />}
              </Loaded>
            )}
          </Loaded>
        )}
      </Loaded>
    </>
  );
}

export default function DiffScreen(): ReactNode {
  const t = useTranslate();
  const path = useItem()['@id'];
  const history = useResource(getHistory(path));
  const versions = versionsIn(history.data);
  return (
    <ItemScreen
      title={t({ id: 'Compare versions' })}
      back={{ href: joinPath(path, 'historyview'), label: t({ id: 'History' }) }}
    >
      <Loaded resource={history}>
        {() =>
          versions.length > 1 ? (
            <TwoVersions versions={versions} />
          ) : (
            <p>{t({ id: 'There are no two versions to compare yet.' })}</p>
          )
        }
      </Loaded>
    </ItemScreen>
  );
}
