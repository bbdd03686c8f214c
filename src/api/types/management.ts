import type { Summary } from './content';

export interface Transition {
  '@id': string;
  title: string;
}

export interface Workflow {
  /** Absent on the site root. Its id is empty for a type without a workflow. */
  state?: { id: string; title: string };
  transitions: Transition[];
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

export interface SharingEntry {
  id: string;
  title: string;
  type: 'user' | 'group';
  login?: string | null;
  disabled?: boolean;
  roles: Record<string, RoleSetting>;
}

export interface Sharing {
  inherit: boolean;
  entries: SharingEntry[];
  available_roles: Array<{ id: string; title: string }>;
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
