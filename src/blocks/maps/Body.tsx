import type { ReactNode } from 'react';
import type { BlockData } from '../../api/types';
import { useTranslate } from '../../i18n/translate';
import { mapUrl } from './map-url';

export function MapsBody({ data }: { data: BlockData }): ReactNode {
  const t = useTranslate();
  const url = mapUrl(data.url);
  if (!url) return null;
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
