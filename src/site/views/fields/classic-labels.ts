export interface FieldLabel {
  id: string;
  title: string;
  /** It belongs to the type itself, and not to a behaviour. */
  own: boolean;
}

const ESCAPES: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"' };

/** The fields in Plone's `@@content-core` view, in order. Each is a `div.field` with a label and a widget. */
export function labelsIn(html: unknown): FieldLabel[] {
  const fields = typeof html === 'string' ? html.split('<div class="field"').slice(1) : [];
  return fields.flatMap((field) => {
    const label = /<label[^>]*>([^<]*)/.exec(field)?.[1]?.trim();
    const [, behaviour, id] = / id="form-widgets-(\w+-)?(\w+)"/.exec(field) ?? [];
    const title = label?.replace(/&\w+;/g, (entity) => ESCAPES[entity] ?? entity);
    return id && title ? [{ id, title, own: !behaviour }] : [];
  });
}
