import type { ReactNode } from 'react';
import type { Content, JsonSchema } from '../../../api/types';
import { type Read, preload, usePreloaded } from '../../../content/preloaded';
import type { LoaderContext } from '../../../registry/types';
import { PlainBody } from '../PlainBody';
import '../../../ui/facts.css';
import { FieldValue, isEmpty } from './FieldValue';
import { fieldsOfItem, fieldsOfSchema, type ShownField } from './shown-fields';

function fieldsRead(content: Content): Read<JsonSchema, ShownField[]> {
  const path = `/@types/${encodeURIComponent(content['@type'])}`;
  return { action: { type: 'GET_SCHEMA', request: { op: 'get', path } }, keep: fieldsOfSchema };
}

/** An item without blocks: its heading, image and text, and then the other fields of its type. */
export default function FieldsView({ content }: { content: Content }): ReactNode {
  const { data: known = [], error } = usePreloaded(fieldsRead(content));
  const fields = (error ? fieldsOfItem(content) : known).filter(({ id }) => !isEmpty(content[id]));
  return (
    <>
      <PlainBody content={content} />
      {fields.length > 0 && (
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
      )}
    </>
  );
}

function loadSchema(context: LoaderContext): Promise<unknown> | null {
  const content = context.getState().content.data;
  return content && preload(context, fieldsRead(content));
}

FieldsView.reduxAsyncConnect = [{ promise: loadSchema }];
