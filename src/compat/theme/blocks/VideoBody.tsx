import { type MouseEvent, type ReactNode, useState } from 'react';
import { imageFileOf } from '../../../blocks/image/stored-image';
import { VideoBody as Player, type VideoBodyProps } from '../../../blocks/video/Body';
import { videoSource, withAutoplay } from '../../../blocks/video/video-source';
import { useTranslate } from '../../../i18n/translate';
import { cx } from '../../../ui/cx';
import { Image } from '../../../ui/Image';
import { hrefOf } from '../../../ui/safe-url';

const focus = (frame: HTMLElement | null): void => frame?.focus();

/** Semantic's embed. Nothing is loaded from the provider until the visitor asks, not even a picture. */
export function VideoBody(props: VideoBodyProps): ReactNode {
  const { data } = props;
  const t = useTranslate();
  const [started, setStarted] = useState(false);
  const url = hrefOf(data.url);
  const source = videoSource(url);
  if (source?.kind !== 'frame') return <Player {...props} />;
  const title = (data.title as string | undefined) || t({ id: 'Video' });

  function start(event: MouseEvent): void {
    event.preventDefault();
    setStarted(true);
  }

  return (
    <div className={cx('video-inner', data.align === 'full' && 'full-width')}>
      {started ? (
        <div className="ui 16:9 active embed">
          <div className="embed">
            <iframe
              ref={focus}
              src={withAutoplay(source.src)}
              title={title}
              allow="autoplay; encrypted-media; fullscreen; picture-in-picture"
            />
          </div>
        </div>
      ) : (
        // A link, so that without JavaScript it leads to the provider's page.
        <a
          className="ui 16:9 embed"
          href={url}
          aria-label={t({ id: 'Play: {title}' }, { title })}
          onClick={start}
        >
          <i className="play icon" aria-hidden />
          <Image className="placeholder" src={imageFileOf(hrefOf(data.preview_image), 'larger')} />
        </a>
      )}
    </div>
  );
}
