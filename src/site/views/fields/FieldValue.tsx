import type { ReactNode } from 'react';
import type { RichText } from '../../../api/types';
import { useTranslate } from '../../../i18n/translate';
import { config } from '../../../registry/config';
import { FormattedDate } from '../../../ui/FormattedDate';
import { Image } from '../../../ui/Image';
import { Link } from '../../../ui/Link';
import { StoredHtml } from '../StoredHtml';
import type { ShownField } from './shown-fields';

export function isEmpty(value: unknown): boolean {
  return value == null || value === '' || (Array.isArray(value) && value.length === 0);
}

/** Text, images, files, related items and vocabulary terms are told apart by their keys. */
function objectValue(value: Record<string, string | undefined>, { type, widget }: ShownField): ReactNode {
  // A JSON field can hold the same keys as rich text, and Plone does not sanitize it.
  const format: unknown = value['content-type'];
  const isRichText = type
    ? widget === 'richtext'
    : 'data' in value && typeof format === 'string' && format.includes('html');
  if (isRichText) return <StoredHtml value={value as unknown as RichText} />;
  if ('scales' in value) return <Image item={{ image: value }} />;
  if (value.download) return <Link href={value.download}>{value.filename}</Link>;
  const title = typeof value.title === 'string' ? value.title : value.token;
  return value['@id'] ? <Link href={value['@id']}>{title}</Link> : title;
}

/** One field's value, through `widgets.views` where that has an entry for it. */
export function FieldValue({ field, value }: { field: ShownField; value: unknown }): ReactNode {
  const t = useTranslate();
  const { views } = config.widgets;
  const { id, widget = '', type = '' } = field;
  const Registered = views.id[id] ?? views.widget[widget] ?? views.type[type];
  if (Registered) return <Registered {...field} value={value} />;

  function show(one: unknown): ReactNode {
    if (typeof one === 'boolean') return one ? t({ id: 'Yes' }) : t({ id: 'No' });
    if (typeof one === 'object') return one && objectValue(one as Record<string, string>, field);
    const text = String(one);
    if (widget === 'date' || widget === 'datetime') return <FormattedDate date={text} long includeTime />;
    if (widget === 'url' || widget === 'email')
      return <Link href={widget === 'email' ? `mailto:${text}` : text}>{text}</Link>;
    return <span className="plain-text">{text}</span>;
  }

  return Array.isArray(value) ? value.map((one, index) => <div key={index}>{show(one)}</div>) : show(value);
}
