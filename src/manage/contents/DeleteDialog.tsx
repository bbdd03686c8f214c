import type { ReactNode } from 'react';
import type { ApiRequest, Summary } from '../../api/types';
import type { LinkCheck } from '../../api/types/management';
import { isWithin, toHref } from '../../api/urls';
import { useTranslate } from '../../i18n/translate';
import type { RequestAction } from '../../registry/types';
import { useAppDispatch } from '../../store/hooks';
import { deleteContent } from '../../store/resources/content';
import { LINK_INTEGRITY_CHECK, linkIntegrityCheck } from '../../store/resources/linkintegrity';
import { useResource } from '../../store/use-resource';
import { Spinner } from '../../ui/kit/Progress';
import { Banner } from '../parts/Banner';
import { BatchDialog, type BatchProps } from '../parts/BatchDialog';
import { LoadError } from '../parts/Loaded';

/** Keeps each check's address well under what servers accept. */
const UIDS_PER_CHECK = 50;

function checkLinks(items: Summary[]): RequestAction<LinkCheck[][]> {
  const uids = items.flatMap(({ UID }) => UID ?? []);
  const request: ApiRequest[] = [];
  while (uids.length > 0)
    request.push(linkIntegrityCheck(uids.splice(0, UIDS_PER_CHECK)).request as ApiRequest);
  return { type: LINK_INTEGRITY_CHECK, mode: 'serial', request };
}

export default function DeleteDialog(props: BatchProps): ReactNode {
  const { items } = props;
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const check = useResource(checkLinks(items));
  const isDoomed = (address: string): boolean => items.some((item) => isWithin(item['@id'], address));
  // Plone also reports on linked items inside those that it was asked about.
  const reports = check.data?.flat() ?? [];
  const inside = reports
    .filter((report) => items.some((item) => item['@id'] === report['@id']))
    .reduce((sum, report) => sum + report.items_total, 0);
  const sources = new Map(
    reports
      .flatMap(({ breaches }) => breaches)
      .filter((source) => !isDoomed(source['@id']))
      .map((source) => [source['@id'], source.title]),
  );
  const title =
    items.length === 1
      ? t({ id: 'Delete “{name}”?' }, { name: items[0]?.title ?? '' })
      : t({ id: 'Delete {count, plural, one {# item} other {# items}}?' }, { count: items.length });

  return (
    <BatchDialog
      {...props}
      title={title}
      submitLabel={t({ id: 'Delete' })}
      danger
      isDisabled={check.loading}
      apply={(item) => dispatch(deleteContent(item['@id']))}
    >
      <p>
        {inside > 0 &&
          `${t({ id: 'This also deletes {count, plural, one {# item} other {# items}} inside.' }, { count: inside })} `}
        {t({ id: 'This cannot be undone.' })}
      </p>
      {check.loading && <Spinner label={t({ id: 'Looking for links' })} />}
      <LoadError resource={check} />
      {sources.size > 0 && (
        <Banner tone="warning">
          <p>
            {t(
              { id: 'Links on {count, plural, one {this page} other {these # pages}} will break:' },
              { count: sources.size },
            )}
          </p>
          <ul className="manage-list">
            {[...sources].map(([path, name]) => (
              <li key={path}>
                <a href={toHref(path)} target="_blank" rel="noreferrer">
                  {name}
                </a>
              </li>
            ))}
          </ul>
        </Banner>
      )}
    </BatchDialog>
  );
}
