import type { ReactNode } from 'react';
import type { Content, ImageField, Summary } from '../api/types';
import { encodePath, joinPath, toPublicURL } from '../api/urls';
import { normalizeLocale } from '../i18n/locale';
import { useAppSelector } from '../store/hooks';
import { translationsOf } from './languages';
import { PageTitle, selectSiteTitle } from './PageTitle';

/** The first that is set. The `seo_` and `opengraph_` fields come with the kitconcept.seo behaviour. */
function firstOf<Value = string>(content: Content, ...fields: string[]): Value | undefined {
  return fields.map((field) => content[field]).find(Boolean) as Value | undefined;
}

const addressOf = (path: string): string => toPublicURL(path.startsWith('/') ? encodePath(path) : path);

/** The address of the image for link previews, at about the 1200 pixels that they show. */
function previewOf(content: Content): string | undefined {
  const linked = content.preview_image_link as Summary | null | undefined;
  const field = firstOf<ImageField>(content, 'opengraph_image', 'preview_image', 'image');
  if (field) return (field.scales?.great ?? field).download;
  return linked?.['@id'] && joinPath(encodePath(linked['@id']), '@@images/image/great');
}

/** The tags that search engines and link previews read. */
export function ContentMetadata({ content }: { content: Content }): ReactNode {
  const site = useAppSelector(selectSiteTitle);
  const url = addressOf(firstOf(content, 'seo_canonical_url') ?? content['@id']);
  const description = firstOf(content, 'seo_description', 'description');
  const image = previewOf(content);
  const translations = translationsOf(content);
  const openGraph = {
    type: content['@type'] === 'News Item' ? 'article' : 'website',
    title: firstOf(content, 'opengraph_title', 'seo_title', 'title'),
    description: firstOf(content, 'opengraph_description') ?? description,
    url,
    site_name: site,
    image: image && toPublicURL(image),
  };
  return (
    <>
      <PageTitle title={firstOf(content, 'seo_title', 'title')} />
      <link rel="canonical" href={url} />
      {description && <meta name="description" content={description} />}
      {!!content.seo_noindex && <meta name="robots" content="noindex" />}
      {Object.entries(openGraph).map(([name, value]) =>
        value ? <meta key={name} property={`og:${name}`} content={value} /> : null,
      )}
      {image && <meta name="twitter:card" content="summary_large_image" />}
      {translations.size > 1 &&
        [...translations].map(([code, path]) => (
          <link key={code} rel="alternate" hrefLang={normalizeLocale(code) ?? code} href={addressOf(path)} />
        ))}
    </>
  );
}
