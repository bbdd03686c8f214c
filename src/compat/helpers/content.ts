import type { JsonSchema } from '../../api/types';
import { config } from '../../registry/config';
import type { IconSource } from '../../registry/types';

type Values = Record<string, unknown>;

/** Moves the fields of each of the content's `@static_behaviors` under the behaviour's name. */
export function nestContent(content: Values): Values {
  const { '@static_behaviors': behaviors, ...fields } = content;
  if (!behaviors) return content;
  const nested: Values = {};
  for (const [key, value] of Object.entries(fields)) {
    const behavior = (behaviors as string[]).find((name) => key.startsWith(`${name}.`));
    if (behavior)
      nested[behavior] = { ...(nested[behavior] as Values), [key.slice(behavior.length + 1)]: value };
    else nested[key] = value;
  }
  return nested;
}

export function getLayoutFieldname(content?: object | null): string {
  return Object.keys(content ?? {}).find((key) => key.endsWith('content_layout')) ?? 'layout';
}

export function getContentIcon(type: string, isFolderish?: boolean): IconSource | undefined {
  const icons = config.settings.contentIcons;
  return icons[type] ?? icons[isFolderish ? 'Folder' : 'File'];
}

export function getLanguageIndependentFields({ properties }: JsonSchema): string[] {
  type Options = { language_independent?: boolean } | undefined;
  return Object.keys(properties).filter(
    (name) => (properties[name]?.multilingual_options as Options)?.language_independent,
  );
}

export function userHasRoles(user: { roles?: string[] } | undefined, roles?: string[] | null): boolean {
  return !!roles?.some((role) => user?.roles?.includes(role));
}

export const isManager = (user: { roles?: string[] } | undefined): boolean => userHasRoles(user, ['Manager']);

/** Only a manager may make others managers. */
export const canAssignRole = (byManager: boolean, { id }: { id: string }): boolean =>
  byManager || id !== 'Manager';

export const canAssignGroup = (byManager: boolean, group: { roles?: string[] }): boolean =>
  byManager || !isManager(group);
