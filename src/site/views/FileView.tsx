import type { ReactNode } from 'react';
import { toHref } from '../../api/urls';
import type { ViewProps } from '../../registry/types';
import { ContentHeading } from './ContentHeading';
import { DownloadButton } from './DownloadButton';

export default function FileView({ content }: ViewProps): ReactNode {
  const { file, title } = content;
  const kind = file?.['content-type']?.split('/')[0];
  const Player = kind === 'video' || kind === 'audio' ? kind : null;
  return (
    <div id="page-document" className="block-flow file-view">
      <ContentHeading content={content} />
      {file && Player && (
        <div className="block video">
          <Player src={toHref(file.download)} aria-label={title} controls preload="metadata" />
        </div>
      )}
      {file && <DownloadButton file={file} />}
    </div>
  );
}
