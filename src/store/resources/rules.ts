import { joinPath } from '../../api/urls';
import type { RequestAction } from '../../registry/types';

export const GET_RULES = 'GET_RULES';
export const ADD_RULE = 'ADD_RULE';
export const CHANGE_RULES = 'CHANGE_RULES';
export const REMOVE_RULES = 'REMOVE_RULES';

export interface AssignedRule {
  id: string;
  title: string;
  description: string;
  trigger?: string;
  enabled?: boolean;
  /** Whether it also applies in the folders below. */
  bubbles?: boolean;
}

export interface ItemRules {
  'content-rules': Record<'acquired_rules' | 'assigned_rules' | 'assignable_rules', AssignedRule[]>;
}

export function getRules(url: string): RequestAction<ItemRules> {
  return { type: GET_RULES, request: { op: 'get', path: joinPath(url, '@content-rules') } };
}

export function addRule(url: string, rule: string): RequestAction {
  return {
    type: ADD_RULE,
    request: { op: 'post', path: joinPath(url, '@content-rules', encodeURIComponent(rule)) },
  };
}

export function removeRules(url: string, rules: string[]): RequestAction {
  return {
    type: REMOVE_RULES,
    request: { op: 'del', path: joinPath(url, '@content-rules'), data: { rule_ids: rules } },
  };
}

/** The API takes the names of the buttons of Plone's own form. */
export function changeRules(
  url: string,
  rules: string[],
  button: 'Enable' | 'Disable' | 'Bubble' | 'NoBubble',
): RequestAction {
  const data = { rule_ids: rules, [`form.button.${button}`]: true };
  return { type: CHANGE_RULES, request: { op: 'patch', path: joinPath(url, '@content-rules'), data } };
}
