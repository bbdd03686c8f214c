import { type ReactNode, useState } from 'react';
import type { BlockData } from '../../api/types';
import { toHref } from '../../api/urls';
import { useTranslate } from '../../i18n/translate';
import { Image } from '../../ui/Image';
import { Link } from '../../ui/Link';
import { hrefOf } from '../../ui/safe-url';
import { imageFileOf } from '../image/stored-image';
import './video.css';
import { videoSource, withAutoplay } from './video-source';

export interface VideoBodyProps {
  data: BlockData;
  isEditMode?: boolean;
}

/** The player. With a preview image, nothing is loaded from the provider until the visitor asks. */
export function VideoBody({ data }: VideoBodyProps): ReactNode {
  const t = useTranslate();
  const [started, setStarted] = useState(false);
  const url = hrefOf(data.url);
  if (!url) return null;
  const source = videoSource(url);
  const cover = imageFileOf(hrefOf(data.preview_image), 'larger');
  const title = (data.title as string | undefined) || t({ id: 'Video' });

  function player(): ReactNode {
    if (!source) return <Link href={url}>{url}</Link>;
    if (source.kind === 'file') {
      return (
        <video
          src={source.src}
          poster={cover && toHref(cover)}
          aria-label={title}
          controls
          preload="metadata"
        />
      );
    }
    if (cover && !started) {
      // A link, so that without JavaScript it leads to the provider's page.
      return (
        <a
          className="video-cover"
          href={url}
          aria-label={t({ id: 'Play: {title}' }, { title })}
          onClick={(event) => {
            event.preventDefault();
            setStarted(true);
          }}
        >
          <Image src={cover} />
        </a>
      );
    }
    return (
      <iframe
        ref={started ? focus : undefined}
        src={started ? withAutoplay(source.src) : source.src}
        title={title}
        loading="lazy"
        allow="autoplay; encrypted-media; fullscreen; picture-in-picture"
      />
    );
  }

  return <div className="video-inner">{player()}</div>;
}

function focus(frame: HTMLElement | null): void {
  frame?.focus();
}
