import type { ReactNode } from 'react';
import type { Content } from '../../api/types';
import type { WorkingCopyLink } from '../../api/types/management';
import { toHref } from '../../api/urls';
import { lazyComponent } from '../../code-splitting/lazy';
import { useTranslate } from '../../i18n/translate';
import { useAppLocation } from '../../router/navigation-context';
import { showsScreen } from '../../router/screen-address';
import { useAppSelector } from '../../store/hooks';
import { selectUser } from '../../store/resources/session';
import { FormattedDate } from '../../ui/FormattedDate';
import { canManageSite, worksOnItem } from '../gate/rights';
import { Banner } from '../parts/Banner';
import { scheduleOf } from '../parts/schedule';

const MoveIntoLanguage = lazyComponent(() => import('../translations/MoveIntoLanguage'));

function VersionNotice({ item }: { item: Content }): ReactNode {
  const t = useTranslate();
  return (
    <Banner tone="warning" action={<a href={toHref(item['@id'])}>{t({ id: 'Open the current version' })}</a>}>
      {t({ id: 'This is a version from the item’s history.' })}{' '}
      <FormattedDate date={item.modified} includeTime />
    </Banner>
  );
}

function ScheduleNotice({ item }: { item: Content }): ReactNode {
  const t = useTranslate();
  const schedule = scheduleOf(item);
  if (!schedule) return null;
  return (
    <Banner tone="warning">
      {schedule.kind === 'scheduled'
        ? t({
            id: 'Navigation, listings and searches keep this item from visitors until its publishing date:',
          })
        : t({
            id: 'Navigation, listings and searches have kept this item from visitors since it expired:',
          })}{' '}
      <FormattedDate date={schedule.date} includeTime />
    </Banner>
  );
}

/** A working copy locks its original, so only one of these is told. */
function OtherWorkNotice({ item }: { item: Content }): ReactNode {
  const t = useTranslate();
  const user = useAppSelector((state) => selectUser(state)?.sub);
  const original = item.working_copy_of as WorkingCopyLink | null | undefined;
  const copy = item.working_copy as WorkingCopyLink | null | undefined;
  const { lock } = item;

  if (original) {
    return (
      <Banner action={<a href={toHref(original['@id'])}>{t({ id: 'Open the original' })}</a>}>
        {t({ id: 'This is a working copy of “{name}”.' }, { name: original.title })}
      </Banner>
    );
  }
  if (copy) {
    return (
      <Banner action={<a href={toHref(copy['@id'])}>{t({ id: 'Open the working copy' })}</a>}>
        {t({ id: '{name} has made a working copy of this item.' }, { name: copy.creator_name ?? '' })}
      </Banner>
    );
  }
  if (!lock?.locked || lock.creator === user) return null;
  return (
    <Banner tone="warning">
      {t({ id: '{name} is editing this item.' }, { name: lock.creator_name || lock.creator || '' })}
    </Banner>
  );
}

/** Tells those who work on an item what its page does not show. `sentBack` is a reviewer's reason. */
export function ItemNotices({ sentBack }: { sentBack?: string }): ReactNode {
  const t = useTranslate();
  const { pathname, search } = useAppLocation();
  const item = useAppSelector((state) => (worksOnItem(state) ? state.content.data : null));
  const onPage = useAppSelector((state) => !showsScreen(state, pathname));
  const offersMove = useAppSelector(
    (state) => canManageSite(state) && !!state.site.data.features?.multilingual,
  );
  if (!item) return null;
  if (onPage && new URLSearchParams(search).get('version')) return <VersionNotice item={item} />;
  return (
    <>
      <OtherWorkNotice item={item} />
      {onPage && <ScheduleNotice item={item} />}
      {onPage && sentBack && <Banner>{t({ id: 'Sent back: {reason}' }, { reason: sentBack })}</Banner>}
      {pathname === '/' && offersMove && <MoveIntoLanguage />}
    </>
  );
}
