import { Check, Save, X } from 'lucide-react';
import { type ReactNode, useContext, useEffect, useEffectEvent } from 'react';
import { flushSync } from 'react-dom';
import { joinPath } from '../../api/urls';
import { useHistory } from '../../router/navigation-context';
import { shortcutLabel, shortcutLetter } from '../../editor/keys';
import { useLeaveWarning } from '../../forms/use-leave-warning';
import { useTranslate } from '../../i18n/translate';
import { Button } from '../../ui/kit/Button';
import { confirm } from '../../ui/kit/confirm';
import { IconButton } from '../../ui/kit/IconButton';
import { toast } from '../../ui/kit/toast';
import type { DraftKeeper } from './draft-keeper';
import { HandOverContext } from './hand-over';
import type { Decisions, Saved } from './save';
import { type EditSession, isDirty } from './session';
import { type Refusal, useSave } from './use-save';
import { useIsDirty } from './use-session';

export interface SaveButtonsProps extends Pick<Decisions, 'settle'> {
  session: EditSession;
  drafts: DraftKeeper;
  onRefusal(refusal: Refusal): void;
}

/** Some fields take what was typed only when they lose the focus, which a shortcut or a tap may not make them do. */
function commitFocusedField(): void {
  const field = document.activeElement;
  if (!(field instanceof HTMLInputElement)) return;
  flushSync(() => field.blur());
  field.focus();
}

/** The ways out of a form: cancel, save, and save without leaving. */
export function SaveButtons({ session, drafts, settle, onRefusal }: SaveButtonsProps): ReactNode {
  const t = useTranslate();
  const history = useHistory();
  const handOver = useContext(HandOverContext);
  const dirty = useIsDirty(session);
  const letGo = useLeaveWarning(dirty, () => drafts.flush());
  const { pending, save } = useSave(session, settle, onRefusal);

  async function leave(path: string, how: 'push' | 'replace' = 'push'): Promise<void> {
    // The next page says whether the item is locked, so it must not load before the lock is gone.
    await session.lock?.release();
    letGo();
    history[how](path);
  }

  async function finish({ item: { '@id': path }, merged }: Saved, stay: boolean): Promise<void> {
    drafts.flush();
    if (merged) toast.success(t({ id: 'Saved, together with changes that were made meanwhile.' }));
    // What was typed while the save was on its way must not be left behind.
    if (!stay && !isDirty(session)) return leave(path);
    if (session.mode === 'edit' && path === session.context['@id']) return;
    if (handOver) handOver.current = { session, path };
    drafts.discard();
    await leave(joinPath(path, 'edit'), 'replace');
  }

  function saveAnd(stay: boolean): Promise<void> {
    commitFocusedField();
    return save((saved) => finish(saved, stay));
  }

  async function cancel(): Promise<void> {
    const question = {
      title: t({ id: 'Discard your changes?' }),
      confirmLabel: t({ id: 'Discard' }),
      cancelLabel: t({ id: 'Keep editing' }),
    };
    if (dirty && !(await confirm({ ...question, danger: true }))) return;
    drafts.discard();
    await leave(session.mode === 'edit' || session.created ? session.path : session.context['@id']);
  }

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey || shortcutLetter(event) !== 's')
      return;
    event.preventDefault();
    void saveAnd(true);
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    document.addEventListener('keydown', listener, true);
    return () => document.removeEventListener('keydown', listener, true);
  }, []);

  const isSaved = !dirty && session.mode === 'edit';
  return (
    <>
      <span className="editing-state" role="status" data-dirty={dirty || undefined}>
        {dirty ? t({ id: 'Unsaved changes' }) : isSaved && t({ id: 'All changes saved' })}
      </span>
      <div className="editing-exits">
        <Button variant="quiet" icon={X} className="editing-cancel" onPress={cancel}>
          <span>{t({ id: 'Cancel' })}</span>
        </Button>
        <IconButton
          variant="secondary"
          icon={Save}
          label={t({ id: 'Save and continue' })}
          shortcut={shortcutLabel('Mod+S')}
          onPress={() => saveAnd(true)}
        />
        <Button variant="primary" icon={Check} isPending={pending} onPress={() => saveAnd(false)}>
          {t({ id: 'Save' })}
        </Button>
      </div>
    </>
  );
}
