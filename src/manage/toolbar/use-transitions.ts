import { ArrowRightLeft, Globe } from 'lucide-react';
import type { Transition } from '../../api/types/management';
import { useReload } from '../../router/navigation-context';
import { explainError } from '../../i18n/errors/explain';
import { useTranslate } from '../../i18n/translate';
import { useAppSelector } from '../../store/hooks';
import { getWorkflow, transitionWorkflow } from '../../store/resources/workflow';
import { useResource } from '../../store/use-resource';
import { usePublishChecks } from '../editing/checks/use-publish-checks';
import { canEdit, hasAction } from '../gate/rights';
import { useHidingCheck } from '../links/use-hiding-check';
import { lastSegment } from '../parts/paths';
import type { Command } from '../parts/RowMenu';
import { stateTitle } from '../parts/StateBadge';
import { useWrite } from '../parts/use-write';

export interface Transitions {
  /** Absent where the item has no state, or the user no part in it. */
  state?: { id: string; title: string };
  commands: Command[];
  /** What to say in place of commands. */
  note: string;
  pending: boolean;
}

const publishes = (transition: Transition): boolean => lastSegment(transition['@id']).startsWith('publish');

export function useTransitions(): Transitions {
  const t = useTranslate();
  const reload = useReload();
  const confirmChecks = usePublishChecks();
  const { confirmHiding } = useHidingCheck();
  const item = useAppSelector((state) => state.content.data);
  const involved = useAppSelector((state) => canEdit(state) || hasAction('history')(state));
  const id = involved ? item?.review_state : null;
  const workflow = useResource(item && id ? getWorkflow(item['@id']) : null);
  const { write, pending } = useWrite(() => reload().then(workflow.reload));
  // While the next answer loads, the last one may be another item's.
  const current = workflow.loading ? undefined : workflow.data;

  // Plone would publish a working copy as a page of its own. Its text goes public by being applied.
  const offered = (current?.transitions ?? []).filter((way) => !(item?.working_copy_of && publishes(way)));

  async function take(transition: Transition): Promise<void> {
    if (item && publishes(transition) && !(await confirmChecks(item))) return;
    if (item && id === 'published' && !(await confirmHiding([item], transition.title))) return;
    await write(transitionWorkflow(transition['@id']), { done: t({ id: 'State changed' }) });
  }

  return {
    state: id
      ? { id, title: current?.state?.id === id ? current.state.title : stateTitle(id, t) }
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
  };
}
