import type { ReactNode } from 'react';
import type { Summary } from '../../api/types';
import { useTranslate } from '../../i18n/translate';
import { useAppDispatch } from '../../store/hooks';
import { deleteContent } from '../../store/resources/content';
import { useThunk } from '../../store/use-resource';
import { Spinner } from '../../ui/kit/Progress';
import { findIncomingLinks, type IncomingLinks } from '../links/incoming';
import { SourceList } from '../links/SourceList';
import { Banner } from '../parts/Banner';
import { BatchDialog, type BatchProps } from '../parts/BatchDialog';
import { LoadError } from '../parts/Loaded';
import { useWayBack } from '../recycle-bin/use-way-back';

export interface DeleteDialogProps extends BatchProps {
  /** Called after Undo, with the addresses that the items have then. Default: `onChanged`, with no items. */
  onRestored?(addresses: string[]): void;
}

function BrokenLinks({ sources, hidden, unchecked }: IncomingLinks): ReactNode {
  const t = useTranslate();
  if (sources.length + hidden + unchecked === 0) return null;
  return (
    <Banner tone="warning">
      {sources.length > 0 && (
        <>
          <p>
            {t(
              { id: 'Links on {count, plural, one {this page} other {these # pages}} will break:' },
              { count: sources.length },
            )}
          </p>
          <SourceList sources={sources} />
        </>
      )}
      {hidden > 0 && (
        <p>
          {t(
            {
              id: 'Links will break on at least {count, plural, one {# page} other {# pages}} that you cannot view.',
            },
            { count: hidden },
          )}
        </p>
      )}
      {unchecked > 0 && (
        <p>
          {t(
            {
              id: 'The HTML blocks of {count, plural, one {# more page} other {# more pages}} were not checked for links.',
            },
            { count: unchecked },
          )}
        </p>
      )}
    </Banner>
  );
}

export default function DeleteDialog({ onRestored, ...props }: DeleteDialogProps): ReactNode {
  const { items, onChanged } = props;
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const links = useThunk(
    findIncomingLinks(items),
    items.map((item) => item['@id']),
  );
  const { way, notice, announce } = useWayBack();
  const inside = links.data?.inside ?? 0;
  const title =
    items.length === 1
      ? t({ id: 'Delete “{name}”?' }, { name: items[0]?.title ?? '' })
      : t({ id: 'Delete {count, plural, one {# item} other {# items}}?' }, { count: items.length });

  function onDeleted(deleted: Summary[]): void {
    announce(deleted, onRestored ?? (() => onChanged([])));
    onChanged(deleted);
  }

  return (
    <BatchDialog
      {...props}
      title={title}
      submitLabel={t({ id: 'Delete' })}
      danger
      isDisabled={links.loading || way.loading}
      apply={(item) => dispatch(deleteContent(item['@id']))}
      onChanged={onDeleted}
    >
      <p>
        {inside > 0 &&
          `${t({ id: 'This also deletes {count, plural, one {# item} other {# items}} inside.' }, { count: inside })} `}
        {notice}
      </p>
      {(links.loading || way.loading) && <Spinner label={t({ id: 'Looking for links' })} />}
      <LoadError resource={links.error ? links : way} />
      {links.data && <BrokenLinks {...links.data} />}
    </BatchDialog>
  );
}
