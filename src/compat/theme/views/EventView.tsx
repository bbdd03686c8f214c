import type { ReactNode } from 'react';
import { getBlocks } from '../../../content/tree';
import type { ViewProps } from '../../../registry/types';
import EventDetails from '../../../blocks/event-details/EventDetails';
import { Container } from '../Container';
import { Body } from './Body';

export default function EventView(props: ViewProps): ReactNode {
  const hasDetails = getBlocks(props.content).some(([, data]) => data['@type'] === 'eventMetadata');
  return (
    <Container id="page-document" className="view-wrapper event-view">
      <div className="ui stackable grid">
        <div className={hasDetails ? 'twelve wide column' : 'seven wide column'}>
          <Body {...props} />
        </div>
        {!hasDetails && (
          <div className="five wide column">
            <aside className="ui right floated segment">
              <EventDetails metadata={props.content} />
            </aside>
          </div>
        )}
      </div>
    </Container>
  );
}
