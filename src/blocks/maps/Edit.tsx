import { MapPin } from 'lucide-react';
import type { ReactNode } from 'react';
import type { EditProps } from '../../editor/canvas/edit-props';
import { useTranslate } from '../../i18n/translate';
import { BlockSettings } from '../../editor/sidebar/BlockSettings';
import { BlockPreview } from '../../editor/canvas/BlockPreview';
import { EditAddress } from '../EditAddress';
import { mapUrl } from './map-url';

/** Map services hand out a whole `<iframe>` tag, of which only the address is kept. */
function mapAddress(typed: string): string | undefined {
  const url =
    new DOMParser().parseFromString(typed, 'text/html').querySelector('iframe')?.getAttribute('src') ?? typed;
  return /\s/.test(url) ? undefined : mapUrl(url);
}

export function MapsEdit(props: EditProps): ReactNode {
  const { data, block, onChangeBlock } = props;
  const t = useTranslate();
  return (
    <>
      {data.url ? (
        <BlockPreview {...props} />
      ) : (
        <EditAddress
          icon={MapPin}
          label={t({ id: 'Embed code of the map' })}
          hint={t({ id: 'Copy it from the sharing options of OpenStreetMap or Google Maps.' })}
          read={mapAddress}
          onAddress={(url) => onChangeBlock(block, { ...data, url })}
        />
      )}
      <BlockSettings {...props} />
    </>
  );
}
