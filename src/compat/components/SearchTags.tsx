import type { ReactNode } from 'react';
import { withQuery } from '../../api/urls';
import { getVocabulary } from '../../store/resources/vocabularies';
import { useResource } from '../../store/use-resource';
import { Link } from '../../ui/Link';

/** A link to a search for each of the site's tags. Plone shows that list to editors alone. */
export function SearchTags(): ReactNode {
  const tags =
    useResource(getVocabulary({ vocabNameOrURL: 'plone.app.vocabularies.Keywords' })).data?.items ?? [];
  if (tags.length === 0) return null;
  return (
    <div>
      {tags.map(({ title }) => (
        <Link className="ui label" key={title} href={withQuery('/search', { Subject: title })}>
          {title}
        </Link>
      ))}
    </div>
  );
}
