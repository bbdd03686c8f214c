import type { Summary } from './content';

export interface Transition {
  '@id': string;
  title: string;
}

export interface Workflow {
  /** Absent on the site root. Its id is empty for a type without a workflow. */
  state?: { id: string; title: string };
  transitions: Transition[];
  /** Oldest first. Empty for those who have no part in the item's review. */
  history?: Array<{ action: string | null; comments?: string }>;
}

export interface HistoryEntry {
  type: 'versioning' | 'workflow';
  actor: { id: string; fullname?: string | null; username?: string | null };
  time: string;
  transition_title: string;
  state_title?: string;
  comments?: string | null;
  /** Only entries of the type `versioning` have one. */
  version?: number;
  may_revert?: boolean;
}

/** A role is set here, inherited from a folder above, or held on the whole site. */
export type RoleSetting = boolean | 'acquired' | 'global';

/** Why a user or group has access to an item. Only the embedded backend tells. */
export interface Access {
  /** Roles given on the item itself, `Owner` among them, even where they are inherited too. */
  direct: string[];
  /** `@id` is absent for a folder that the user may not view. */
  folders: Array<{ '@id'?: string; title: string; roles: string[] }>;
  /** The groups of a user or group that have roles here. */
  groups: Array<{ id: string; title: string; roles: string[] }>;
  site: string[];
  /** On how many items inside this one they have roles of their own. */
  inside: number;
  /** Whether `remove` would take anything away. */
  removable: boolean;
}

export interface SharingEntry {
  id: string;
  title: string;
  type: 'user' | 'group';
  login?: string | null;
  disabled?: boolean;
  roles: Record<string, RoleSetting>;
  access?: Access;
}

export interface Sharing {
  inherit: boolean;
  entries: SharingEntry[];
  available_roles: Array<{ id: string; title: string }>;
  /** How many more have access than one answer lists. A search finds each. */
  unlisted?: number;
}

export interface Alias {
  path: string;
  'redirect-to'?: string;
  datetime?: string | null;
  manual?: boolean;
}

export interface LinkCheck extends Summary {
  /** The items that link to this one, or to something inside it. */
  breaches: Array<{ '@id': string; title: string; uid: string }>;
  /** How many items it holds, at any depth. */
  items_total: number;
  /** How many more items link to it that the user may not view. Plone names those among `breaches`. */
  hidden_total?: number;
}

export interface WorkingCopyLink {
  '@id': string;
  title: string;
  created?: string;
  creator_name?: string;
}

export interface Relation {
  source: Summary;
  target: Summary;
}

export interface Relations {
  relations: Record<string, { items: Relation[]; items_total: number; readonly?: boolean }>;
}
