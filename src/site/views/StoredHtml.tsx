import type { ReactNode } from 'react';
import type { RichText } from '../../api/types';

/** A rich text field. The backend sanitizes its markup, and the page's policy lets no script in it run. */
export function StoredHtml({ value }: { value: Omit<RichText, 'encoding'> | null | undefined }): ReactNode {
  if (!value?.data || typeof value.data !== 'string') return null;
  if (value['content-type'] === 'text/plain') return <p className="plain-text">{value.data}</p>;
  return <div className="rich-text" dangerouslySetInnerHTML={{ __html: value.data }} />;
}
