import type { Json } from '../types';

export const FIELD_KINDS = [
  'line',
  'text',
  'richtext',
  'email',
  'url',
  'link',
  'integer',
  'number',
  'boolean',
  'maybe',
  'date',
  'datetime',
  'choice',
  'choices',
  'lines',
  'file',
  'image',
  'relation',
  'relations',
  'json',
  'records',
] as const;

export type FieldKind = (typeof FIELD_KINDS)[number];

export interface Field {
  kind: FieldKind;
  title: string;
  description?: string;
  required?: boolean;
  default?: unknown;
  /** Default: `default`. */
  fieldset?: string;
  /** Tokens with their titles. */
  choices?: Array<[string, string]>;
  /** Limits a choice to its terms, and gives suggestions for `lines`. */
  vocabulary?: string;
  minimum?: number;
  maximum?: number;
  maxLength?: number;
  /** Its words count in a text search. */
  searchable?: boolean;
  /** Searches can filter by its value and return it as metadata. */
  indexed?: boolean;
  widget?: string;
  widgetOptions?: Json;
  mode?: string;
  behavior?: string;
}

export type FieldSet = Record<string, Field>;

export interface ContentType {
  id: string;
  title: string;
  fields: FieldSet;
  /** The first is the default. */
  layouts: string[];
  folderish: boolean;
  workflow: boolean;
  versioned: boolean;
  /** Whether it can be added wherever a folder has no list of its own. */
  addable: boolean;
  /** The only types that can be added inside it. */
  allowedTypes?: string[];
}
