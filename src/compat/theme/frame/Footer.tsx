import type { ReactNode } from 'react';
import { SlotRenderer } from '../../../content/Slot';
import { useFooterLinks } from '../../../site/frame/footer-links';
import { selectSiteTitle } from '../../../site/PageTitle';
import { useAppSelector } from '../../../store/hooks';
import { UniversalLink } from '../../components/UniversalLink';

export function Footer(): ReactNode {
  const title = useAppSelector(selectSiteTitle);
  const links = useFooterLinks();
  return (
    <>
      <SlotRenderer name="aboveFooter" />
      <div
        id="footer"
        className="ui grey inverted vertical padded center aligned segment"
        role="contentinfo"
        tabIndex={-1}
      >
        <div className="ui container">
          <SlotRenderer name="footer" />
          <div className="ui grey basic inverted segment discreet">{title}</div>
          <div className="ui inverted horizontal list" role="list">
            {links.map(({ id, url, title: text }) => (
              <div key={id} className="item" role="listitem">
                <UniversalLink className="item" href={url}>
                  {text}
                </UniversalLink>
              </div>
            ))}
          </div>
        </div>
      </div>
    </>
  );
}
