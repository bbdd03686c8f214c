import fs from 'node:fs';
import path from 'node:path';
import { decodeText } from '../files/text';
import { readJson } from '../http/json';
import { isRecord, own } from '../http/params';
import type { Json } from '../types';
import { type Behavior, BEHAVIORS } from './behaviors';
import { type ContentType, type Field, FIELD_KINDS, type FieldSet } from './field';
import { defineType, PAGE, STOCK_TYPES } from './stock';

type Rule = [expected: string, holds: (value: unknown) => boolean];

const isTexts = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((entry) => typeof entry === 'string');
const TEXT: Rule = ['text', (value) => typeof value === 'string'];
const FLAG: Rule = ['true or false', (value) => typeof value === 'boolean'];
const NUMBER: Rule = ['a number', (value) => typeof value === 'number'];
const OBJECT: Rule = ['an object', isRecord];

const TYPE_RULES: Record<string, Rule> = {
  title: TEXT,
  fields: OBJECT,
  behaviors: [
    `a list out of ${Object.keys(BEHAVIORS).join(', ')}`,
    (value) => isTexts(value) && value.every((name) => Object.hasOwn(BEHAVIORS, name)),
  ],
  layouts: ['a list of one name or more', (value) => isTexts(value) && value.length > 0],
  allowedTypes: ['a list of type ids', isTexts],
  folderish: FLAG,
  workflow: FLAG,
  addable: FLAG,
};

const FIELD_RULES: Record<string, Rule> = {
  kind: [`one of ${FIELD_KINDS.join(', ')}`, (value) => FIELD_KINDS.some((kind) => kind === value)],
  title: TEXT,
  description: TEXT,
  required: FLAG,
  default: ['any JSON', () => true],
  fieldset: TEXT,
  choices: [
    'a list of [token, title] pairs',
    (value) => Array.isArray(value) && value.every((pair) => isTexts(pair) && pair.length === 2),
  ],
  vocabulary: TEXT,
  minimum: NUMBER,
  maximum: NUMBER,
  maxLength: NUMBER,
  searchable: FLAG,
  indexed: FLAG,
  widget: TEXT,
  widgetOptions: OBJECT,
};

/** Keys of an item's JSON that are not fields. */
const TAKEN =
  /^(UID|id|items|items_total|batching|parent|layout|lock|version|created|modified|review_state|is_folderish|type_title|ordering|sort|constructor)$/;

function check(json: unknown, rules: Record<string, Rule>, where: string): Json {
  if (!isRecord(json)) throw new Error(`${where} must be an object.`);
  for (const [key, value] of Object.entries(json)) {
    const rule = own(rules, key);
    if (!rule)
      throw new Error(`${where} has the unknown key "${key}". Known are ${Object.keys(rules).join(', ')}.`);
    if (!rule[1](value)) throw new Error(`${where}: "${key}" must be ${rule[0]}.`);
  }
  return json;
}

function readField(name: string, json: unknown): Field {
  const where = `The field "${name}"`;
  if (!/^[a-z]\w*$/i.test(name) || TAKEN.test(name)) throw new Error(`${where} needs another name.`);
  const field = { title: name, ...check(json, FIELD_RULES, where) } as Field;
  if (!field.kind) throw new Error(`${where} needs a "kind".`);
  if (field.kind.startsWith('choice') && !field.choices && !field.vocabulary) {
    throw new Error(`${where} needs "choices" or a "vocabulary".`);
  }
  return field;
}

function readType(id: string, json: unknown): ContentType {
  if (!/^[a-z][\w .-]*$/i.test(id))
    throw new Error('Its name, the id of the type, must be plain letters and digits.');
  const { behaviors, fields = {}, ...options } = check(json, TYPE_RULES, 'The type');
  const declared: FieldSet = Object.fromEntries(
    Object.entries(fields as Json).map(([name, field]) => [name, readField(name, field)]),
  );
  const stock = STOCK_TYPES.find((type) => type.id === id);
  const made = defineType(id, (behaviors as Behavior[] | undefined) ?? (stock ? [] : PAGE), {
    ...options,
    fields: declared,
  });
  if (!stock) return made;
  const added = Object.entries(made.fields).filter(([name]) => name in declared || !(name in stock.fields));
  return { ...stock, ...options, fields: { ...stock.fields, ...Object.fromEntries(added) } };
}

export function typesFolder(dataDir: string): string {
  return path.join(dataDir, 'types');
}

export function isTypeFile(name: string): boolean {
  return /^[^.].*\.json$/.test(name);
}

/** The type that a file named `<id>.json` declares. */
export function parseTypeFile(name: string, bytes: Uint8Array): ContentType {
  return readType(path.basename(name, '.json'), readJson(decodeText(bytes)));
}

/** The stock types, with those that the files `types/<id>.json` of a data folder add or extend. */
export function loadTypes(dataDir: string): Map<string, ContentType> {
  const types = new Map(STOCK_TYPES.map((type) => [type.id, type]));
  const folder = typesFolder(dataDir);
  for (const name of (fs.existsSync(folder) ? fs.readdirSync(folder) : []).filter(isTypeFile)) {
    const file = path.join(folder, name);
    try {
      const type = parseTypeFile(name, fs.readFileSync(file));
      types.set(type.id, type);
    } catch (error) {
      throw new Error(`${file} is not a valid content type. ${(error as Error).message}`, { cause: error });
    }
  }
  return types;
}
