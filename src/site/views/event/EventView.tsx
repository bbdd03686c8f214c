import type { ReactNode } from 'react';
import { walkBlocks } from '../../../content/tree';
import type { ViewProps } from '../../../registry/types';
import { PageBlocks } from '../PageBlocks';
import { PlainBody } from '../PlainBody';
import EventDetails from '../../../blocks/event-details/EventDetails';

export default function EventView({ content, location }: ViewProps): ReactNode {
  const types = new Set<string>();
  walkBlocks(content, (_id, data) => types.add(data['@type']));
  return (
    <article id="page-document" className="block-flow event-view">
      {types.size > 0 ? (
        <PageBlocks content={content} location={location} />
      ) : (
        <PlainBody content={content} />
      )}
      {!types.has('eventMetadata') && <EventDetails metadata={content} />}
    </article>
  );
}
