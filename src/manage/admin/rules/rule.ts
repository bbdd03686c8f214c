import type { JsonSchema } from '../../../api/types';

export const RULES_PANEL = 'content-rules';

export type ElementKind = 'condition' | 'action';

export interface RuleSummary {
  id: string;
  title: string;
  description: string;
  trigger: string;
  enabled: boolean;
  assigned: boolean;
}

/** A condition or an action of a rule. */
export interface RuleElement {
  idx: number;
  title: string;
  summary: string;
  first: boolean;
  /** Absent where it has no settings. */
  editview?: string | null;
}

export interface AddableElement {
  addview: string;
  title: string;
  description: string;
  '@schema': JsonSchema;
}

export interface Rule
  extends Record<`${ElementKind}s`, RuleElement[]>, Record<`addable_${ElementKind}s`, AddableElement[]> {
  '@id': string;
  id: string;
  title: string;
  description: string;
  event: string;
  enabled: boolean;
  stop: boolean;
  cascading: boolean;
  assignments: Array<{ url: string; title: string }>;
}

export const rulePanel = (...parts: Array<string | number>): string =>
  [RULES_PANEL, ...parts.map(encodeURIComponent)].join('/');
