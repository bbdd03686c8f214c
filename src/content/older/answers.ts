import type { BlocksContainer, Content } from '../../api/types';
import type { State } from '../../registry/types';
import { holdsOlderBlocks } from './types';

declare module '../../api/types/content' {
  interface Content {
    /** For a logged-in user, the blocks as they are stored, where `blocks` holds converted ones. */
    '@stored'?: BlocksContainer;
  }
}

async function converted(item: Content, { userSession }: State): Promise<Content> {
  const { convertPage } = await import('./convert');
  const { blocks, blocks_layout } = item;
  return {
    ...item,
    ...convertPage(item),
    ...(userSession.token && { '@stored': { blocks, blocks_layout } }),
  };
}

/** Gives an item that has just arrived today's blocks, so that no view, theme or editor meets an older one. */
export function withTodaysBlocks(answer: unknown, { state }: { state: State }): unknown {
  return holdsOlderBlocks(answer as Content | undefined) ? converted(answer as Content, state) : answer;
}
