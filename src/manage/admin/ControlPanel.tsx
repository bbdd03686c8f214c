import type { ReactNode } from 'react';
import { loadComponent } from '../../async-connect/loaders';
import { lazyComponent } from '../../code-splitting/lazy';
import type { ControlPanels, Right } from '../../registry/screens';
import type { AnyComponent, LoaderContext, RouteProps } from '../../registry/types';
import { ErrorPage } from '../../site/errors/ErrorPage';
import { useAppSelector } from '../../store/hooks';
import { selectAsync } from '../../store/resources/async-data';
import { Gate } from '../gate/Gate';
import { canManageSite, refusalOf } from '../gate/rights';
import { listOfferedPanels, loadPanels, type OfferedPanel, panelStatus } from './overview/offered-panels';
import { Overview } from './overview/Overview';
import type { PanelProps } from './PanelScreen';

const KEY = 'controlpanel';

const SchemaPanel = lazyComponent(() => import('./settings/SchemaPanel'));

const screenOf = (panels: ControlPanels, id: string): AnyComponent => panels[id]?.component ?? SchemaPanel;

function rightFor(panels: ControlPanels, id = ''): Right {
  return (state) => canManageSite(state) || !!panels[id]?.right?.(state);
}

interface Offer {
  status: number;
  offered?: OfferedPanel[];
}

async function loadOffer(context: LoaderContext): Promise<Offer> {
  const { dispatch, getState, params } = context;
  const { id } = params;
  const panels = await loadPanels();
  const refusal = refusalOf(rightFor(panels, id), getState());
  if (refusal) return { status: refusal };
  if (!id) return { status: 200, offered: await dispatch(listOfferedPanels()) };
  const [status] = await Promise.all([
    // The backend lists its panels for managers alone.
    panels[id]?.right?.(getState()) ? 200 : dispatch(panelStatus(id)),
    loadComponent(screenOf(panels, id), context),
  ]);
  return { status };
}

function Panel({ panels, id, item, view }: Partial<PanelProps> & { panels: ControlPanels }): ReactNode {
  const offer = useAppSelector((state) => selectAsync<Offer>(state, KEY));
  const { status, offered = [] } = offer?.data ?? { status: offer?.error?.status ?? 500 };
  if (status !== 200) return <ErrorPage status={status} />;
  if (!id) return <Overview panels={offered} known={panels} />;
  const Screen = screenOf(panels, id);
  return <Screen key={[id, item].join()} id={id} item={item} view={view} title={panels[id]?.title} />;
}

/** A lazy component, so that the browser has the panels' definitions before it hydrates. */
const GatedPanel = lazyComponent<Partial<PanelProps>>(async () => {
  const panels = await loadPanels();
  const Gated = (props: Partial<PanelProps>): ReactNode => (
    <Gate right={rightFor(panels, props.id)}>
      <Panel panels={panels} {...props} />
    </Gate>
  );
  return { default: Gated };
}, 'control-panels');

/** Everything under `/controlpanel`, behind one route, so that visitors download one stub for it all. */
export default function ControlPanel({ match: { params } }: RouteProps): ReactNode {
  return <GatedPanel {...params} />;
}

ControlPanel.reduxAsyncConnect = [{ key: KEY, promise: loadOffer }, { promise: () => GatedPanel.preload() }];
