import type { ReactNode } from 'react';
import type { Content, JsonSchema } from '../../../api/types';
import { joinPath } from '../../../api/urls';
import { preload, type Read, usePreloaded } from '../../../content/preloaded';
import type { LoaderContext } from '../../../registry/types';
import '../../../ui/facts.css';
import { type FieldLabel, labelsIn } from './classic-labels';
import { FieldValue, isEmpty } from './FieldValue';
import { fieldsOfItem, fieldsOfSchema, type ShownField } from './shown-fields';

/** The embedded backend sends visitors the schema with the item. */
const schemaInHand = (content: Content): JsonSchema | undefined =>
  content['@schema'] as JsonSchema | undefined;

function schemaRead(content: Content): Read<JsonSchema, ShownField[]> {
  const path = `/@types/${encodeURIComponent(content['@type'])}`;
  return { action: { type: 'GET_SCHEMA', request: { op: 'get', path } }, keep: fieldsOfSchema };
}

/** Plone keeps a type's schema from visitors, but shows them its fields in its own view of the item. */
function labelsRead(content: Content): Read<unknown, FieldLabel[]> {
  const path = joinPath(content['@id'], '@@content-core');
  return { action: { type: 'READ', request: { op: 'get', path } }, keep: labelsIn };
}

export async function loadFieldList(context: LoaderContext): Promise<void> {
  const content = context.getState().content.data;
  if (!content || schemaInHand(content)) return;
  if (!(await preload(context, schemaRead(content)))) await preload(context, labelsRead(content));
}

/** The fields that an item's type adds to those of any page, under their titles and in their order. */
export function FieldList({ content }: { content: Content }): ReactNode {
  const inHand = schemaInHand(content);
  const schema = usePreloaded(inHand ? null : schemaRead(content));
  const labels = usePreloaded(schema.error ? labelsRead(content) : null).data;
  const all = inHand ? fieldsOfSchema(inHand) : schema.error ? fieldsOfItem(content, labels) : schema.data;
  const fields = all?.filter(({ id }) => !isEmpty(content[id])) ?? [];
  if (fields.length === 0) return null;
  return (
    <dl className="block facts">
      {fields.map((field) => (
        <div key={field.id}>
          <dt>{field.title ?? field.id}</dt>
          <dd>
            <FieldValue field={field} value={content[field.id]} />
          </dd>
        </div>
      ))}
    </dl>
  );
}
