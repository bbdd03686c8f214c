import type { ReactNode } from 'react';
import type { Summary } from '../../../api/types';
import { GalleryTemplate as Gallery, type TemplateProps } from '../../../blocks/listing/templates';
import { hrefOf } from '../../../ui/safe-url';
import { ConditionalLink } from '../../components/links';
import { Component } from '../../components/wrappers';

interface Props extends TemplateProps {
  linkTitle?: string;
  linkHref?: unknown;
  picture?(item: Summary): ReactNode;
}

function Items({ items, isEditMode, linkTitle, linkHref, titleTag, picture }: Props): ReactNode {
  const Title = titleTag === 'h4' ? 'h4' : 'h3';
  const more = hrefOf(linkHref);
  return (
    <>
      <div className="items">
        {items.map((item) => (
          <div key={item['@id']} className="listing-item">
            <ConditionalLink item={item} condition={!isEditMode}>
              {picture?.(item)}
              <div className="listing-body">
                <Title>{item.title || item['@id']}</Title>
                <p>{item.description}</p>
              </div>
            </ConditionalLink>
          </div>
        ))}
      </div>
      {more && (
        <div className="footer">
          <ConditionalLink to={more} condition={!isEditMode}>
            {linkTitle || more}
          </ConditionalLink>
        </div>
      )}
    </>
  );
}

export function DefaultTemplate(props: TemplateProps): ReactNode {
  return <Items {...props} picture={undefined} />;
}

export function SummaryTemplate(props: TemplateProps): ReactNode {
  return (
    <Items {...props} picture={(item) => <Component componentName="PreviewImage" item={item} alt="" />} />
  );
}

export { SummaryTemplate as CardsTemplate };

/** Volto's gallery is a slide show from a library. Portico's grid of pictures stands in for it. */
export function GalleryTemplate(props: TemplateProps): ReactNode {
  return (
    <div className="portico-look">
      <Gallery {...props} />
    </div>
  );
}
