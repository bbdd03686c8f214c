import type { Fields } from '../content/items';
import { parseFields } from '../fields/parse';
import { validationError } from '../fields/validation-error';
import { notFound } from '../http/errors';
import { own } from '../http/params';
import { formOf } from '../schema/form';
import { jsonSchema } from '../schema/json-schema';
import { getSetting, setSetting } from '../settings/registry';
import type { Call, Feature, Json } from '../types';
import { termsOf } from '../vocabularies/lookup';
import type { Panel, Setting } from './panel';
import { PANELS } from './panels';

/** Stands for a stored password, which is never sent out. Sent back, it leaves the password as it is. */
const MASK = '********';

function addressedPanel({ segments: [id = ''] }: Call): Panel {
  const panel = own(PANELS, id);
  if (!panel) throw notFound(`There is no control panel "${id}".`);
  return panel;
}

function mapFields({ fields }: Panel, valueOf: (name: string, field: Setting) => unknown): Fields {
  return Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, valueOf(name, field)]));
}

const recordOf = (name: string, field: Setting): string => field.record ?? `plone.${name}`;

function storedValues({ site }: Call, panel: Panel): Fields {
  return mapFields(panel, (name, field) => getSetting(site, recordOf(name, field)));
}

function present(call: Call, field: Setting, value: unknown): unknown {
  if (field.widget === 'password') return value ? MASK : null;
  if (!field.vocabulary) return value;
  const terms = termsOf(call, field);
  const termFor = (token: unknown): unknown =>
    terms.find((term) => term.token === token) ?? { token, title: token };
  return Array.isArray(value) ? value.map(termFor) : termFor(value);
}

function summary({ base }: Call, id: string, { title, group, fields }: Panel): Json {
  const searchable = [title, group, ...Object.values(fields).map((field) => field.title)];
  return { '@id': `${base}/@controlpanels/${id}`, title, group, searchable_text: searchable };
}

function read(call: Call): unknown {
  const [id] = call.segments;
  if (id === undefined) return Object.entries(PANELS).map(([name, panel]) => summary(call, name, panel));
  const panel = addressedPanel(call);
  const stored = storedValues(call, panel);
  return {
    ...summary(call, id, panel),
    schema: jsonSchema(call, formOf(panel.title, panel.fields)),
    data: mapFields(panel, (name, field) => present(call, field, stored[name])),
  };
}

function save(call: Call): void {
  const panel = addressedPanel(call);
  const stored = storedValues(call, panel);
  const changes = parseFields(call, formOf(panel.title, panel.fields), call.body, {}, stored);
  const all = { ...stored, ...changes };
  const fields = Object.entries(panel.fields);
  const problems = fields.flatMap(([name, field]) => {
    const message = field.fault?.(all[name], all);
    return message ? [{ field: name, message }] : [];
  });
  if (problems.length > 0) throw validationError(problems);

  for (const [name, field] of fields) {
    if (!(name in changes) || (field.widget === 'password' && changes[name] === MASK)) continue;
    const empty = field.kind === 'choices' ? [] : field.kind === 'boolean' ? false : null;
    setSetting(call.site, recordOf(name, field), changes[name] ?? empty);
  }
  panel.saved?.(call);
}

const ENDPOINT = { name: '@controlpanels', on: 'site', permission: 'Plone Site Setup: Overview' } as const;

export const controlPanels: Feature = {
  name: 'control-panels',
  settings: { 'plone.navigation_depth': 2 },
  endpoints: [
    { ...ENDPOINT, method: 'GET', handle: read },
    { ...ENDPOINT, method: 'PATCH', handle: save },
  ],
};
