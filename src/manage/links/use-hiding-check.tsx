import type { Content } from '../../api/types';
import { useTranslate } from '../../i18n/translate';
import type { Thunk } from '../../registry/types';
import { useAppDispatch } from '../../store/hooks';
import { confirm } from '../../ui/kit/confirm';
import type { ItemAddress } from '../parts/paths';
import { findIncomingLinks, type Source, summariesOf } from './incoming';
import { SourceList } from './SourceList';

function findPublicSources(items: ItemAddress[]): Thunk<Promise<Source[]>> {
  return async (dispatch, _getState, api) => {
    const { sources } = await dispatch(findIncomingLinks(items));
    const states = await summariesOf(
      api,
      sources.map(({ uid }) => uid),
    );
    const open = states
      .filter(({ review_state: state }) => !state || state === 'published')
      .map(({ UID }) => UID);
    // The front page is public, and not in every catalog.
    return sources.filter((source) => open.includes(source.uid) || source['@id'] === '/');
  };
}

/** Those of `items` that visitors lose by a move into `folder`: files and images have no state but their folder's. */
function hiddenByMove(items: ItemAddress[], folder: Content): Thunk<Promise<ItemAddress[]>> {
  return async (_dispatch, _getState, api) => {
    const scheduled = Date.parse(String(folder.effective)) > Date.now();
    if (!folder.review_state || (folder.review_state === 'published' && !scheduled)) return [];
    const found = await summariesOf(
      api,
      items.flatMap(({ UID }) => UID ?? []),
    );
    return found.filter((item) => !item.review_state);
  };
}

export interface HidingCheck {
  /** Before items are taken out of the public's sight. Resolves with whether to go ahead. */
  confirmHiding(items: ItemAddress[], confirmLabel: string): Promise<boolean>;
  confirmMove(items: ItemAddress[], folder: Content): Promise<boolean>;
}

/** Asks before a change that would leave public pages with broken pictures or links, and only then. */
export function useHidingCheck(): HidingCheck {
  const t = useTranslate();
  const dispatch = useAppDispatch();

  async function confirmHiding(items: ItemAddress[], confirmLabel: string): Promise<boolean> {
    // A check that fails must not keep anyone from taking a page down.
    const sources = await dispatch(findPublicSources(items)).catch(() => []);
    if (sources.length === 0) return true;
    const message = (
      <div className="kit-stack">
        <p>
          {t(
            {
              id: 'For visitors, pictures or links on {count, plural, one {this public page} other {these # public pages}} will break:',
            },
            { count: sources.length },
          )}
        </p>
        <SourceList sources={sources} />
      </div>
    );
    return confirm({ title: t({ id: 'Hide this from visitors?' }), message, confirmLabel, danger: true });
  }

  return {
    confirmHiding,
    confirmMove: async (items, folder) =>
      confirmHiding(await dispatch(hiddenByMove(items, folder)).catch(() => []), t({ id: 'Paste here' })),
  };
}
