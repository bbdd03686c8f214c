import type { ReactNode } from 'react';
import { type LazyComponent, lazyComponent } from '../../code-splitting/lazy';
import type { LoaderContext, RouteProps } from '../../registry/types';
import { ErrorPage } from '../../site/errors/ErrorPage';
import { useAppSelector } from '../../store/hooks';
import { selectAsync } from '../../store/resources/async-data';
import { Gate } from '../gate/Gate';

import { canManageSite, hasAction, refusalOf, type Right } from '../gate/rights';
import { listOfferedPanels, type OfferedPanel, panelStatus } from './overview/offered-panels';
import { Overview } from './overview/Overview';
import type { PanelProps } from './PanelScreen';

const KEY = 'controlpanel';

const SchemaPanel = lazyComponent(() => import('./settings/SchemaPanel'));
// Each chunk costs visitors an entry in the bundle's table of chunks, so small panels travel together.
const PeoplePanels = lazyComponent(() => import('./people/PeoplePanels'));
const MaintenancePanels = lazyComponent(() => import('./maintenance/MaintenancePanels'));

/** The panels with a screen of their own. Any other is a form for the backend's schema. */
const SCREENS = new Map<string, LazyComponent<PanelProps>>([
  ['users', PeoplePanels],
  ['groups', PeoplePanels],
  ['usergroupmembership', PeoplePanels],
  ['aliases', lazyComponent(() => import('./redirects/Redirects'))],
  ['moderate-comments', lazyComponent(() => import('./moderation/Moderation'))],
  ['relations', lazyComponent(() => import('./relations/Relations'))],
  ['dexterity-types', lazyComponent(() => import('./types/TypesPanel'))],
  ['rules', lazyComponent(() => import('./rules/RulesPanel'))],
  ['addons', MaintenancePanels],
  ['undo', MaintenancePanels],
  ['database', MaintenancePanels],
  ['plone-upgrade', MaintenancePanels],
]);

/** Reviewers moderate comments without having a part in the site's setup. */
const moderates =
  (id: string | undefined): Right =>
  (state) =>
    id === 'moderate-comments' && hasAction('review-comments')(state);
const rightFor =
  (id: string | undefined): Right =>
  (state) =>
    canManageSite(state) || moderates(id)(state);

interface Offer {
  status: number;
  panels?: OfferedPanel[];
}

async function loadOffer({ dispatch, getState, params: { id } }: LoaderContext): Promise<Offer> {
  const refusal = refusalOf(rightFor(id), getState());
  if (refusal) return { status: refusal };
  if (!id) return { status: 200, panels: await dispatch(listOfferedPanels()) };
  const [status] = await Promise.all([
    moderates(id)(getState()) ? 200 : dispatch(panelStatus(id)),
    (SCREENS.get(id) ?? SchemaPanel).preload(),
  ]);
  return { status };
}

function Panel({ id, item, view }: Partial<PanelProps>): ReactNode {
  const offer = useAppSelector((state) => selectAsync<Offer>(state, KEY));
  const { status, panels = [] } = offer?.data ?? { status: offer?.error?.status ?? 500 };
  if (status !== 200) return <ErrorPage status={status} />;
  if (!id) return <Overview panels={panels} />;
  const Screen = SCREENS.get(id) ?? SchemaPanel;
  return <Screen key={[id, item].join()} id={id} item={item} view={view} />;
}

/** Everything under `/controlpanel`, behind one route, so that visitors download one stub for it all. */
export default function ControlPanel({ match: { params } }: RouteProps): ReactNode {
  return (
    <Gate right={rightFor(params.id)}>
      <Panel {...params} />
    </Gate>
  );
}

ControlPanel.reduxAsyncConnect = [{ key: KEY, promise: loadOffer }];
