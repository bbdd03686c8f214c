import { Video } from 'lucide-react';
import type { ReactNode } from 'react';
import type { EditProps } from '../../editor/canvas/edit-props';
import { useTranslate } from '../../i18n/translate';
import { BlockSettings } from '../../editor/sidebar/BlockSettings';
import { BlockPreview } from '../../editor/canvas/BlockPreview';
import { EditAddress } from '../EditAddress';
import { videoSource } from './video-source';

export function VideoEdit(props: EditProps): ReactNode {
  const { data, block, onChangeBlock } = props;
  const t = useTranslate();
  return (
    <>
      {data.url ? (
        <BlockPreview {...props} />
      ) : (
        <EditAddress
          icon={Video}
          label={t({ id: 'Address of the video' })}
          hint={t({ id: 'Use a link to YouTube, Vimeo or a video file.' })}
          read={(typed) => (videoSource(typed) ? typed : undefined)}
          onAddress={(url) => onChangeBlock(block, { ...data, url })}
          browsable
        />
      )}
      <BlockSettings {...props} />
    </>
  );
}
