import type { FieldSchema } from '../../../api/types';

export const TYPES_PANEL = 'dexterity-types';

export interface ContentType {
  id: string;
  title: string;
  description: string;
  /** How many items have it. */
  count: number;
}

export const typePanel = (type: string): string => `${TYPES_PANEL}/${encodeURIComponent(type)}`;

/** Whether a field is the type's own. One that comes from a behaviour or from code cannot be changed here. */
export const isOwnField = (field: FieldSchema | undefined): boolean =>
  String(field?.behavior).includes('.generated.');
