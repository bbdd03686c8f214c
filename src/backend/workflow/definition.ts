import { own } from '../http/params';
import type { Permission } from '../security/permissions';

export interface Transition {
  title: string;
  to: string;
  permission: Permission;
}

/** Plone's default workflow. security/permissions.ts says who may view and edit in each state. */
export const WORKFLOW_ID = 'simple_publication_workflow';
export const INITIAL_STATE = 'private';

export const STATES: Record<string, { title: string; exits: string[] }> = {
  private: { title: 'Private', exits: ['publish', 'submit'] },
  pending: { title: 'Pending review', exits: ['publish', 'reject', 'retract'] },
  published: { title: 'Published', exits: ['reject', 'retract'] },
};

export const TRANSITIONS: Record<string, Transition> = {
  publish: { title: 'Publish', to: 'published', permission: 'Review portal content' },
  reject: { title: 'Send back', to: 'private', permission: 'Review portal content' },
  retract: { title: 'Retract', to: 'private', permission: 'Request review' },
  submit: { title: 'Submit for publication', to: 'pending', permission: 'Request review' },
};

export function stateTitle(state: string): string {
  return own(STATES, state)?.title ?? state;
}
