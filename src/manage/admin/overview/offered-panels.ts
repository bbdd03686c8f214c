import type { ApiFailure } from '../../../api/types';
import type { ControlpanelSummary } from '../../../api/types/administration';
import { config } from '../../../registry/config';
import type { ControlPanels } from '../../../registry/screens';
import type { Thunk } from '../../../registry/types';
import { listControlpanels } from '../../../store/resources/controlpanels';
import { lastSegment } from '../../parts/paths';

/** Panels of the backend that have another id here, or settings for its own user interface alone. */
const UNLISTED = ['content-rules', 'markup', 'usergroup'];

/** Its texts are message ids where Portico or an add-on wrote them. */
export interface OfferedPanel {
  id: string;
  title: string;
  group: string;
  description?: string;
  /** The titles of its settings. */
  keywords: string;
}

/** The registered panels, Portico's and add-ons'. Ids come from addresses, so the object has no prototype. */
export async function loadPanels(): Promise<ControlPanels> {
  const modules = await Promise.all(config.controlPanels.map((load) => load()));
  return Object.assign(Object.create(null), ...modules.map((module) => module.default));
}

/** The backend's panel that a panel depends on, if there is one. */
function needsOf(panels: ControlPanels, id: string): string | undefined {
  return panels[id]?.needs ?? (panels[id]?.component ? undefined : id);
}

const idOf = (panel: ControlpanelSummary): string => lastSegment(panel['@id']);

/** Every panel that this backend offers to this user, and those of add-ons. */
export function listOfferedPanels(): Thunk<Promise<OfferedPanel[]>> {
  return async (dispatch, _getState, api) => {
    const panels = await loadPanels();
    const probes = [...new Set(Object.values(panels).flatMap(({ probe }) => probe ?? []))];
    const [listed, ...answered] = await Promise.all([
      dispatch(listControlpanels()),
      ...probes.map((probe) =>
        api.get(probe).then(
          () => probe,
          () => undefined,
        ),
      ),
    ]);
    const byId = new Map([...listed, ...config.settings.controlpanels].map((panel) => [idOf(panel), panel]));
    const keywordsOf = (id: string): string => byId.get(id)?.searchable_text?.join(' ') ?? '';
    const known = Object.entries(panels)
      .filter(([id, { probe }]) => {
        const needs = needsOf(panels, id);
        return probe ? answered.includes(probe) : !needs || byId.has(needs);
      })
      .map(([id, { title, group, description, needs = id }]) => ({
        id,
        title,
        group,
        description,
        keywords: keywordsOf(needs),
      }));
    const others = [...byId]
      .filter(([id]) => !panels[id] && !UNLISTED.includes(id))
      .map(([id, { title, group }]) => ({ id, title, group, keywords: keywordsOf(id) }));
    return [...known, ...others];
  };
}

/** The HTTP status of a panel's page: 200 if the backend offers it to this user. */
export function panelStatus(id: string): Thunk<Promise<number>> {
  return async (dispatch, _getState, api) => {
    const panels = await loadPanels();
    const probe = panels[id]?.probe;
    const needs = needsOf(panels, id);
    try {
      if (probe) return await api.get(probe).then(() => 200);
      if (!needs) return 200;
      const listed = await dispatch(listControlpanels());
      return !UNLISTED.includes(id) && listed.some((panel) => idOf(panel) === needs) ? 200 : 404;
    } catch (error) {
      const { status } = error as ApiFailure;
      // A backend that has the endpoint for other uses calls the probe a bad request.
      return status === 400 ? 404 : status;
    }
  };
}
