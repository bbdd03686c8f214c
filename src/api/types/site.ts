import type { Summary } from './content';

export interface SiteInfo {
  'plone.site_title'?: string;
  'plone.site_logo'?: string | null;
  'plone.default_language'?: string;
  'plone.available_languages'?: string[];
  'plone.portal_timezone'?: string;
  'plone.robots_txt'?: string;
  'plone.allowed_sizes'?: string[];
  features?: { multilingual?: boolean; [name: string]: unknown };
  [key: string]: unknown;
}

export interface NavigationEntry {
  '@id': string;
  title: string;
  description?: string;
  review_state?: string | null;
  items?: NavigationEntry[];
}

export interface Breadcrumbs {
  root: string;
  items: Array<{ '@id': string; title: string }>;
}

export interface SiteAction {
  id: string;
  title: string;
  url?: string;
  icon?: string;
}

export type ActionCategory =
  'document_actions' | 'object' | 'object_buttons' | 'portal_tabs' | 'site_actions' | 'user';

export type SiteActions = Record<ActionCategory, SiteAction[]>;

export interface AddableType {
  '@id': string;
  id: string;
  title: string;
  addable: boolean;
  immediately_addable?: boolean;
}

export interface Navroot {
  navroot?: Summary;
}

export interface QueryRow {
  i: string;
  o: string;
  v?: unknown;
}

export interface QueryIndex {
  title: string;
  description?: string;
  group?: string;
  enabled: boolean;
  sortable: boolean;
  operations: string[];
  operators: Record<string, { title: string; widget: string | null; operation: string }>;
  values: Record<string, { title: string }>;
  values_order?: string[];
  vocabulary?: string | null;
}

export interface QuerystringInfo {
  indexes: Record<string, QueryIndex>;
  sortable_indexes: Record<string, QueryIndex>;
}
