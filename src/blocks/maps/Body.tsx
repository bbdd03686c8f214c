import type { ReactNode } from 'react';
import type { BlockData } from '../../api/types';
import { isInternalURL } from '../../api/urls';
import { useTranslate } from '../../i18n/translate';
import { safeEmbedUrl } from '../../ui/safe-url';

export function MapsBody({ data }: { data: BlockData }): ReactNode {
  const t = useTranslate();
  const url = safeEmbedUrl(data.url);
  // A page of this site in a frame could hold itself, or dress up a button that acts for the visitor.
  if (!url || !/^https?:\/\//i.test(url) || isInternalURL(url)) return null;
  return (
    <div className="maps-inner">
      <iframe
        className="google-map"
        src={url}
        title={(data.title as string | undefined) || t({ id: 'Map' })}
        loading="lazy"
        allow="fullscreen"
      />
    </div>
  );
}
