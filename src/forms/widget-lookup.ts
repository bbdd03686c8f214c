import type { FieldSchema } from '../api/types';
import { config } from '../registry/config';
import type { AnyComponent } from '../registry/types';

function entryOf(table: Record<string, AnyComponent>, key: unknown): AnyComponent | undefined {
  return typeof key === 'string' && Object.hasOwn(table, key) ? table[key] : undefined;
}

const nameOf = (vocabulary?: { '@id': string }): string | undefined =>
  vocabulary?.['@id']?.replace(/^.*\/@vocabularies\//, '');

/** The widget for a field: by its id, widget hint, widget name, choices, vocabulary, factory, then type. */
export function widgetFor(field: FieldSchema & { id?: string }): AnyComponent | undefined {
  const { widgets } = config;
  const { id, widget, widgetOptions, choices, vocabulary, factory, type } = field;
  const byVocabulary = entryOf(widgets.vocabulary, nameOf(vocabulary ?? widgetOptions?.vocabulary));
  // Any vocabulary is a list of choices, unless it has a widget of its own or stands for the site's content.
  const isChoice = choices || (vocabulary && !byVocabulary && factory !== 'Relation Choice');
  return (
    entryOf(widgets.id, id) ??
    entryOf(widgets.widget, widgetOptions?.frontendOptions?.widget) ??
    entryOf(widgets.widget, widget) ??
    (isChoice ? widgets.choices : undefined) ??
    byVocabulary ??
    entryOf(widgets.factory, factory) ??
    entryOf(widgets.type, type) ??
    widgets.default
  );
}
