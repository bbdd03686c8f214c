import type { ReactNode } from 'react';
import type { Content, JsonSchema } from '../../../api/types';
import { type Read, preload, usePreloaded } from '../../../content/preloaded';
import type { LoaderContext } from '../../../registry/types';
import { PlainBody } from '../PlainBody';
import '../facts.css';
import { FieldValue, isEmpty, type ShownField } from './FieldValue';

/** Fieldsets about the item rather than part of it. */
const SETTINGS = ['categorization', 'dates', 'ownership', 'settings', 'layout', 'seo', 'preview_image'];
/** Fields that are shown in another place, or are for editors. */
const ELSEWHERE =
  /^(title|description|text|image|image_caption|blocks(_layout)?|changeNote|nav_title|head_title|preview_.*)$/;

function shownFields({ fieldsets = [], properties }: JsonSchema): ShownField[] {
  return fieldsets
    .flatMap(({ id, fields }) => (SETTINGS.includes(id) ? [] : fields))
    .flatMap((id) => {
      const { title, type, widget, mode } = properties[id] ?? { mode: 'hidden' };
      return ELSEWHERE.test(id) || mode === 'hidden' || widget === 'password'
        ? []
        : [{ id, title, type, widget }];
    });
}

function fieldsRead(content: Content): Read<JsonSchema, ShownField[]> {
  const path = `/@types/${encodeURIComponent(content['@type'])}`;
  return { action: { type: 'GET_SCHEMA', request: { op: 'get', path } }, keep: shownFields };
}

/** An item without blocks: its heading, image and text, and then the other fields of its type. */
export default function FieldsView({ content }: { content: Content }): ReactNode {
  const fields = usePreloaded(fieldsRead(content)).data?.filter(({ id }) => !isEmpty(content[id])) ?? [];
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

function loadSchema(context: LoaderContext): Promise<void> | null {
  const content = context.getState().content.data;
  return content && preload(context, fieldsRead(content));
}

FieldsView.reduxAsyncConnect = [{ promise: loadSchema }];
