import type { ReactNode } from 'react';
import type { Content } from '../../api/types';
import { DefaultTemplate } from '../../blocks/listing/templates';
import { useTranslate } from '../../i18n/translate';

export function RelatedItems({ content }: { content: Content }): ReactNode {
  const t = useTranslate();
  return (
    <section className="related-items page narrow">
      <h2 className="eyebrow">{t({ id: 'Related' })}</h2>
      <DefaultTemplate items={content.relatedItems?.filter(Boolean) ?? []} titleTag="h3" />
    </section>
  );
}
