import { History, TriangleAlert } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { useIntl } from 'react-intl';
import type { Draft } from '../../editor/drafts/format';
import { removeDraft, type StoredDraft } from '../../editor/drafts/storage';
import { useTranslate } from '../../i18n/translate';
import { useTimeZone } from '../../ui/FormattedDate';
import { Button } from '../../ui/kit/Button';
import { confirm } from '../../ui/kit/confirm';
import { toast } from '../../ui/kit/toast';
import { Banner } from './Banner';
import type { DraftKeeper } from './draft-keeper';
import { restoreDraft } from './restore-draft';
import type { Decisions } from './save';
import type { EditSession } from './session';

interface DraftNoticeProps extends Pick<Decisions, 'settle'> {
  session: EditSession;
  drafts: DraftKeeper;
}

/** Keeps the form's draft, and offers back those that earlier forms left. */
export function DraftNotice({ session, drafts, settle }: DraftNoticeProps): ReactNode {
  const t = useTranslate();
  const intl = useIntl();
  const timeZone = useTimeZone();
  const [earlier, setEarlier] = useState<StoredDraft[]>([]);
  const [isKept, setKept] = useState(true);
  useEffect(() => {
    setEarlier(drafts.earlier());
    return drafts.start(setKept);
  }, [drafts]);

  function renderOffer({ key, draft }: StoredDraft): ReactNode {
    const next = (): void => {
      setEarlier(earlier.slice(1));
      document.getElementById('main')?.focus({ preventScroll: true });
    };

    async function onRestore(found: Draft): Promise<void> {
      if (!(await restoreDraft(session, found, settle))) return;
      // The old draft goes only once the new one is written.
      if (drafts.flush()) removeDraft(key);
      next();
      const fields = found.omitted.map((name) => session.schema.properties[name]?.title ?? name).join(', ');
      if (fields)
        toast.error(t({ id: 'A file was too large for the draft. Choose it again: {fields}' }, { fields }));
    }

    async function onDiscard(): Promise<void> {
      if (
        !(await confirm({
          title: t({ id: 'Discard the draft?' }),
          confirmLabel: t({ id: 'Discard' }),
          danger: true,
        }))
      )
        return;
      removeDraft(key);
      next();
    }

    const discard = (
      <Button size="small" onPress={onDiscard}>
        {t({ id: 'Discard draft' })}
      </Button>
    );
    if (typeof draft === 'string') {
      return (
        <Banner tone="warning" icon={TriangleAlert} actions={discard}>
          {draft === 'newer'
            ? t({ id: 'A draft from a newer version of this site cannot be opened here.' })
            : t({ id: 'A draft is damaged and cannot be opened.' })}
        </Banner>
      );
    }
    const isOutdated = draft.modified !== session.base.modified;
    const time = intl.formatDate(draft.savedAt, { dateStyle: 'medium', timeStyle: 'short', timeZone });
    const actions = (
      <>
        <Button size="small" variant="primary" onPress={() => onRestore(draft)}>
          {t({ id: 'Restore draft' })}
        </Button>
        {discard}
      </>
    );
    return (
      <Banner tone={isOutdated ? 'warning' : 'info'} icon={History} actions={actions}>
        {t({ id: 'You have unsaved work from {time}.' }, { time })}{' '}
        {isOutdated && t({ id: 'The item has changed since. Restoring merges the two.' })}
      </Banner>
    );
  }

  return (
    <>
      {earlier[0] && renderOffer(earlier[0])}
      {!isKept && (
        <Banner tone="warning" icon={TriangleAlert}>
          {t({ id: 'This browser cannot keep a draft: its storage is full or switched off. Save often.' })}
        </Banner>
      )}
    </>
  );
}
