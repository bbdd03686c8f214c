import type { ControlpanelSummary } from '../../api/types/administration';
import type { IconSource } from '../../registry/types';

declare module '../../registry/types/settings' {
  interface Settings {
    /** More entries for the overview. Each leads to `/controlpanel/<end of its @id>`, which needs a route. */
    controlpanels: ControlpanelSummary[];
    /** By a panel's id. */
    controlPanelsIcons: Record<string, IconSource>;
    /** The fields that a panel leaves out, by its id. An entry replaces Portico's own list for that panel. */
    unwantedControlPanelsFields: Record<string, string[]>;
  }
}
