// The entry of a small bundle that the report builds, to run the site's loaders as its server would.
import { settingsInVain } from '../../../compat/settings';
import { config } from '../../../registry/config';
import { traceConfig } from '../../addons/trace-config';

export interface TracedSettings {
  /** Who changed each key of the registry, in order. */
  authors: Map<string, string[]>;
  /** The keys that the Volto layer holds for add-ons to read, and Portico's pages do not follow. */
  inVain: string[];
}

export function traceSettings(): TracedSettings {
  return { authors: traceConfig(), inVain: settingsInVain(config) };
}
