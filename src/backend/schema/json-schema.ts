import type { FieldSchema, Fieldset, JsonSchema } from '../../api/types';
import { urlOf } from '../content/address';
import { isoTime } from '../content/time';
import { own } from '../http/params';
import { getSetting } from '../settings/registry';
import type { Call } from '../types';
import type { ContentType, Field, FieldKind } from './field';

const LINE = { type: 'string', factory: 'Text line (String)' };
const LIST = { type: 'array', additionalItems: true, uniqueItems: true };
const CHOICE = { type: 'string', factory: 'Choice' };
const RELATION = { type: 'string', factory: 'Relation Choice' };
const HOUR = 3_600_000;

const SHAPES: Record<FieldKind, FieldSchema> = {
  line: LINE,
  link: LINE,
  text: { type: 'string', factory: 'Text', widget: 'textarea' },
  richtext: { type: 'string', factory: 'Rich Text', widget: 'richtext' },
  email: { type: 'string', factory: 'Email', widget: 'email' },
  url: { type: 'string', factory: 'URL', widget: 'url' },
  integer: { type: 'integer', factory: 'Integer' },
  number: { type: 'number', factory: 'Floating-point number' },
  boolean: { type: 'boolean', factory: 'Yes/No' },
  maybe: CHOICE,
  date: { type: 'string', factory: 'Date', widget: 'date' },
  datetime: { type: 'string', factory: 'Date/Time', widget: 'datetime' },
  choice: CHOICE,
  choices: { ...LIST, factory: 'Multiple Choice' },
  lines: { ...LIST, factory: 'Tuple', items: { title: '', description: '', ...LINE } },
  file: { type: 'object', factory: 'File' },
  image: { type: 'object', factory: 'Image' },
  relation: RELATION,
  relations: { ...LIST, factory: 'Relation List' },
  json: { type: 'dict', factory: 'JSONField', widget: 'json' },
  records: { ...LIST, uniqueItems: false, factory: 'List', items: { type: 'dict' } },
};

/** In the order in which a form shows them. A site's own fieldsets come after the first. */
const FIELDSETS: Record<string, string> = {
  preview_image: 'Preview image',
  categorization: 'Categorization',
  dates: 'Dates',
  ownership: 'Ownership',
  settings: 'Settings',
  layout: 'Layout',
};

export function choicesOf({ kind, choices }: Field): Array<[string, string]> | undefined {
  return kind === 'maybe'
    ? [
        ['True', 'Yes'],
        ['False', 'No'],
      ]
    : choices;
}

/** A new event starts at the last full hour and lasts for one. */
export function defaultOf(name: string, field: Field): unknown {
  if (field.behavior !== 'plone.eventbasic' || field.kind !== 'datetime') return field.default;
  return isoTime(Math.floor(Date.now() / HOUR) * HOUR + (name === 'end' ? HOUR : 0));
}

/** Where a field's values come from. */
function sourceOf(call: Call, name: string, field: Field): FieldSchema {
  const context = urlOf(call, call.item);
  const choices = choicesOf(field);
  if (choices) {
    const vocabulary = { '@id': `${context}/@sources/${name}` };
    return {
      choices,
      enum: choices.map(([token]) => token),
      enumNames: choices.map(([, title]) => title),
      vocabulary,
    };
  }
  const vocabulary = field.kind.startsWith('relation') ? 'plone.app.vocabularies.Catalog' : field.vocabulary;
  return vocabulary ? { vocabulary: { '@id': `${context}/@vocabularies/${vocabulary}` } } : {};
}

export function fieldSchema(call: Call, name: string, field: Field): FieldSchema {
  const { kind, title, description = '', behavior, minimum, maximum, maxLength, mode, widget } = field;
  const source = sourceOf(call, name, field);
  const schema: FieldSchema = {
    ...SHAPES[kind],
    title,
    description,
    behavior,
    minimum,
    maximum,
    maxLength,
    mode,
  };
  schema.default =
    name === 'language' ? getSetting(call.site, 'plone.default_language') : defaultOf(name, field);
  schema.widget = widget ?? schema.widget;
  schema.widgetOptions = field.widgetOptions;
  if (kind === 'choices' || kind === 'relations') {
    schema.items = { title: '', description: '', ...(kind === 'choices' ? CHOICE : RELATION), ...source };
  }
  if (schema.type !== 'array') return { ...schema, ...source };
  if (source.vocabulary && kind !== 'choices') schema.widgetOptions = { ...field.widgetOptions, ...source };
  return schema;
}

function fieldsetsOf({ fields }: ContentType): Fieldset[] {
  const entries = Object.entries(fields).map(([name, { fieldset = 'default' }]) => ({ name, fieldset }));
  const declared = entries.map(({ fieldset }) => fieldset).filter((id) => !own(FIELDSETS, id));
  return [...new Set([...declared, ...Object.keys(FIELDSETS)])]
    .map((id) => ({
      id,
      title: own(FIELDSETS, id) ?? id.charAt(0).toUpperCase() + id.slice(1),
      behavior: 'plone',
      fields: entries.filter(({ fieldset }) => fieldset === id).map(({ name }) => name),
    }))
    .filter((fieldset) => fieldset.fields.length > 0);
}

export function jsonSchema(call: Call, type: ContentType): JsonSchema {
  const fields = Object.entries(type.fields);
  return {
    type: 'object',
    title: type.title,
    layouts: type.layouts,
    fieldsets: fieldsetsOf(type),
    properties: Object.fromEntries(fields.map(([name, field]) => [name, fieldSchema(call, name, field)])),
    required: fields.filter(([, field]) => field.required).map(([name]) => name),
  };
}
