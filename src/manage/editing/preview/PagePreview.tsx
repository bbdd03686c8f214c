import type { CSSProperties, ReactNode } from 'react';
import { useIntl } from 'react-intl';
import type { Content } from '../../../api/types';
import { Guard } from '../../../rendering/Guard';
import { tokenOf } from '../../../forms/widgets/terms';
import { directionOf, normalizeLocale } from '../../../i18n/locale';
import { frameParts } from '../../../site/frame/parts';
import { ContentView } from '../../../site/views/ContentView';
import { Frame } from './Frame';

interface PagePreviewProps {
  item: Content;
  title: string;
  /** Puts the site's header and footer around the item. */
  withFrame?: boolean;
  style?: CSSProperties;
}

/** An item as visitors would see it. */
export function PagePreview({ item, title, withFrame, style }: PagePreviewProps): ReactNode {
  const { locale } = useIntl();
  const lang = normalizeLocale(tokenOf(item.language)) ?? locale;
  const pathname = item['@id'];
  const bodyClass = `public-ui contenttype-${item['@type'].toLowerCase().replaceAll(' ', '-')}`;
  const location = { pathname, search: '', hash: '' };
  const SiteFrame = frameParts().Frame;
  const view = (
    <Guard>
      <ContentView content={item} location={location} />
    </Guard>
  );
  return (
    <Frame title={title} lang={lang} dir={directionOf(lang)} bodyClass={bodyClass} style={style}>
      <div id="root">
        <Guard>
          {withFrame ? (
            <SiteFrame pathname={pathname} location={location}>
              {view}
            </SiteFrame>
          ) : (
            <main className="content-area previewed">{view}</main>
          )}
        </Guard>
      </div>
    </Frame>
  );
}
