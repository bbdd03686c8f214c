import type { JsonSchema } from './schema';

export interface ControlpanelSummary {
  '@id': string;
  title: string;
  group: string;
  /** Words that a search for a setting should find the panel by. */
  searchable_text?: Array<string | null>;
}

export interface Controlpanel extends ControlpanelSummary {
  schema: JsonSchema;
  data: Record<string, unknown>;
}

export interface BackendAddon {
  id: string;
  title: string;
  description: string;
  version: string;
  is_installed: boolean;
  uninstall_profile_id?: string;
  upgrade_info: { available?: boolean; installedVersion?: string; newVersion?: string };
}

export interface Transaction {
  id: string;
  description: string;
  username: string;
  /** In the backend's own time zone, which it does not name. */
  time: string;
}

export interface UpgradeInformation {
  versions: { instance: string; fs: string };
  upgrade_steps: Record<string, Array<{ id: string; title: string }>>;
}

export interface DatabaseInformation {
  db_name: string;
  db_size: number;
  database_size: number;
  cache_length: number;
  cache_size: number;
}

export interface SystemInformation {
  plone_version?: string;
  plone_restapi_version?: string;
  zope_version?: string;
  python_version?: string;
  /** Whether the site's data is older than the installed Plone. */
  upgrade?: boolean;
}
