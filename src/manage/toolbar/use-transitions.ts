import { ArrowRightLeft, Globe } from 'lucide-react';
import { createElement, type ReactNode } from 'react';
import type { ApiFailure } from '../../api/types';
import type { Transition } from '../../api/types/management';
import { getParentUrl } from '../../api/urls';
import { lazyComponent } from '../../code-splitting/lazy';
import { explainError } from '../../i18n/errors/explain';
import { useTranslate } from '../../i18n/translate';
import type { Dispatch } from '../../registry/types';
import { useHistory, useReload } from '../../router/navigation-context';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { getWorkflow, transitionWorkflow } from '../../store/resources/workflow';
import { useResource } from '../../store/use-resource';
import { toast } from '../../ui/kit/toast';
import { usePublishChecks } from '../editing/checks/use-publish-checks';
import { worksOnItem } from '../gate/rights';
import { useHidingCheck } from '../links/use-hiding-check';
import { lastSegment } from '../parts/paths';
import type { Command } from '../parts/RowMenu';
import { shownState, type ShownState } from '../parts/StateBadge';
import { useDialog } from '../parts/use-dialog';
import { useWrite } from '../parts/use-write';

const SendBackDialog = lazyComponent(() => import('./SendBackDialog'));

export interface Transitions {
  /** Absent where the item has no state, or the user no part in it. */
  state?: ShownState & { id: string };
  commands: Command[];
  /** What to say in place of commands. */
  note: string;
  pending: boolean;
  /** The reviewer's reason, if the last change of state sent the item back. */
  sentBack?: string;
  /** Whatever dialog a command has opened. */
  dialog?: ReactNode;
}

/** The id that all of Plone's stock workflows give to a reviewer's "Send back". */
const REJECT = 'reject';

const publishes = (transition: Transition): boolean => lastSegment(transition['@id']).startsWith('publish');

/** The item itself, or else the nearest folder above it that the user may view. */
async function nearestVisible(dispatch: Dispatch, path: string): Promise<string> {
  if (path === '/') return path;
  const hidden = await dispatch({ ...getWorkflow(path), type: 'READ' }).then(
    () => false,
    ({ status }: ApiFailure) => status === 401 || status === 403,
  );
  return hidden ? nearestVisible(dispatch, getParentUrl(path)) : path;
}

export function useTransitions(): Transitions {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const history = useHistory();
  const reload = useReload();
  const confirmChecks = usePublishChecks();
  const { confirmHiding } = useHidingCheck();
  const [dialog, open] = useDialog();
  const item = useAppSelector((state) => (worksOnItem(state) ? state.content.data : null));
  const id = item?.review_state;
  const workflow = useResource(item && id ? getWorkflow(item['@id']) : null);
  const { write, pending } = useWrite(refresh);
  // While the next answer loads, the last one may be another item's.
  const current = workflow.loading ? undefined : workflow.data;
  const last = current?.history?.at(-1);

  /** A reviewer may no longer see what they have sent back. */
  async function refresh(): Promise<void> {
    const path = item?.['@id'] ?? '/';
    const visible = await nearestVisible(dispatch, path);
    if (visible === path) await reload().then(workflow.reload);
    else history.replace(visible);
  }

  async function sendBack(transition: Transition, reason: string): Promise<void> {
    await dispatch(transitionWorkflow(transition['@id'], false, reason));
    toast.success(t({ id: 'State changed' }));
    await refresh();
  }

  // Plone would publish a working copy as a page of its own. Its text goes public by being applied.
  const offered = (current?.transitions ?? []).filter((way) => !(item?.working_copy_of && publishes(way)));

  async function take(transition: Transition): Promise<void> {
    if (item && id === 'published' && !(await confirmHiding([item], transition.title))) return;
    if (lastSegment(transition['@id']) === REJECT) {
      const onSend = (reason: string): Promise<void> => sendBack(transition, reason);
      return open((onClose) => createElement(SendBackDialog, { title: transition.title, onSend, onClose }));
    }
    if (item && publishes(transition) && !(await confirmChecks(item))) return;
    await write(transitionWorkflow(transition['@id']), { done: t({ id: 'State changed' }) });
  }

  return {
    state:
      item && id
        ? { id, ...shownState(item, t, current?.state?.id === id ? current.state.title : undefined) }
        : undefined,
    commands: offered.map((transition) => ({
      label: transition.title,
      icon: publishes(transition) ? Globe : ArrowRightLeft,
      run: () => take(transition),
    })),
    note: workflow.loading
      ? t({ id: 'Loading' })
      : workflow.error
        ? explainError(workflow.error, t)
        : t({ id: 'There is no change of state that you can make here.' }),
    pending,
    sentBack: last?.action === REJECT ? last.comments : undefined,
    dialog,
  };
}
