import type { ApiFailure } from '../../../api/types';
import type { ControlpanelSummary } from '../../../api/types/administration';
import { config } from '../../../registry/config';
import type { Thunk } from '../../../registry/types';
import { listControlpanels } from '../../../store/resources/controlpanels';
import { lastSegment } from '../../parts/paths';
import { KNOWN_PANELS, UNLISTED } from './known-panels';

/** Its texts are message ids where Portico or an add-on wrote them. */
export interface OfferedPanel {
  id: string;
  title: string;
  group: string;
  description?: string;
  /** The titles of its settings. */
  keywords: string;
}

export const knownPanel = (id: string): (typeof KNOWN_PANELS)[string] | undefined =>
  Object.hasOwn(KNOWN_PANELS, id) ? KNOWN_PANELS[id] : undefined;

const idOf = (panel: ControlpanelSummary): string => lastSegment(panel['@id']);

/** Every panel that this backend offers to this user, and those of add-ons. */
export function listOfferedPanels(): Thunk<Promise<OfferedPanel[]>> {
  return async (dispatch, _getState, api) => {
    const probes = [...new Set(Object.values(KNOWN_PANELS).flatMap(({ probe }) => probe ?? []))];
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
    const known = Object.entries(KNOWN_PANELS)
      .filter(([id, { probe, needs = id }]) => (probe ? answered.includes(probe) : byId.has(needs)))
      .map(([id, { title, group, description, needs = id }]) => ({
        id,
        title,
        group,
        description,
        keywords: keywordsOf(needs),
      }));
    const others = [...byId]
      .filter(([id]) => !knownPanel(id) && !UNLISTED.includes(id))
      .map(([id, { title, group }]) => ({ id, title, group, keywords: keywordsOf(id) }));
    return [...known, ...others];
  };
}

/** The HTTP status of a panel's page: 200 if the backend offers it to this user. */
export function panelStatus(id: string): Thunk<Promise<number>> {
  return async (dispatch, _getState, api) => {
    const { probe, needs = id } = knownPanel(id) ?? {};
    try {
      if (probe) return await api.get(probe).then(() => 200);
      const listed = await dispatch(listControlpanels());
      return !UNLISTED.includes(id) && listed.some((panel) => idOf(panel) === needs) ? 200 : 404;
    } catch (error) {
      const { status } = error as ApiFailure;
      // A backend that has the endpoint for other uses calls the probe a bad request.
      return status === 400 ? 404 : status;
    }
  };
}
