import type { ReactNode } from 'react';
import type { WorkingCopyLink } from '../../api/types/management';
import { toHref } from '../../api/urls';
import { useTranslate } from '../../i18n/translate';
import { useAppSelector } from '../../store/hooks';
import { selectUser } from '../../store/resources/session';
import { canEdit } from '../gate/rights';
import { Banner } from '../parts/Banner';

/** Tells those who work on an item of its working copy, or of someone else's lock. */
export function ItemNotices(): ReactNode {
  const t = useTranslate();
  const item = useAppSelector((state) => (canEdit(state) ? state.content.data : null));
  const user = useAppSelector((state) => selectUser(state)?.sub);
  const original = item?.working_copy_of as WorkingCopyLink | null | undefined;
  const copy = item?.working_copy as WorkingCopyLink | null | undefined;
  const lock = item?.lock;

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
