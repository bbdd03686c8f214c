import type { ReactNode } from 'react';
import type { Content } from '../../../api/types';
import { useTranslate } from '../../../i18n/translate';
import { config } from '../../../registry/config';
import { UniversalLink } from '../../components/UniversalLink';

/** As in Volto, a theme has to ask for these, with `settings.showRelatedItems`. */
export function RelatedItems({ content }: { content: Content }): ReactNode {
  const t = useTranslate();
  if (!Reflect.get(config.settings, 'showRelatedItems')) return null;
  return (
    <div className="ui container related-items">
      <h2>{t({ id: 'Related' })}</h2>
      <ul>
        {content.relatedItems?.filter(Boolean).map((item) => (
          <li key={item['@id']}>
            <UniversalLink href={item['@id']}>{item.title}</UniversalLink>
          </li>
        ))}
      </ul>
    </div>
  );
}
