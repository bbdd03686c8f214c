import { lazyComponent } from '../../code-splitting/lazy';
import { defineBlock } from '../../content/define-block';
import { msg } from '../../i18n/translate';
import type { BlockConfig } from '../../registry/types';

const EventDetails = lazyComponent(() => import('./EventDetails'));

export const eventDetailsBlock = (): BlockConfig =>
  defineBlock({
    id: 'eventMetadata',
    title: msg({ id: 'Event details' }),
    group: 'common',
    view: EventDetails,
    ownDefaults: true,
    restricted: ({ contentType }) => contentType !== 'Event',
    editing: () => import('./editing'),
  });
