import { useEffect, useState } from 'react';
import type { Summary } from '../../api/types';
import { explainError } from '../../i18n/errors/explain';
import { useTranslate } from '../../i18n/translate';
import { useAppSelector } from '../../store/hooks';
import { searchContent } from '../../store/resources/search';
import { useResource } from '../../store/use-resource';
import { usePanelCommands } from '../admin/overview/use-panel-commands';
import { canManageSite } from '../gate/rights';
import type { Command } from '../parts/RowMenu';
import { typeIcon } from '../../forms/browser/type-icon';

const TYPING_PAUSE = 150;
const PAGES_SHOWN = 8;

export interface Destinations {
  pages: Command[];
  /** What waits for review, longest first, while no words are typed. */
  waiting: Command[];
  panels: Command[];
  searching: boolean;
  error?: string;
}

const commandFor = (item: Summary): Command => ({
  label: item.title,
  icon: typeIcon(item['@type']),
  href: item['@id'],
});

/** The pages that match some words, or without any the last changed, and the control panels. */
export function useDestinations(words: string): Destinations {
  const t = useTranslate();
  const [asked, setAsked] = useState(words);
  useEffect(() => {
    const timer = setTimeout(() => setAsked(words), TYPING_PAUSE);
    return () => clearTimeout(timer);
  }, [words]);

  const query = asked ? { SearchableText: asked } : { sort_on: 'modified', sort_order: 'descending' };
  const found = useResource(
    searchContent(
      '/',
      { ...query, b_size: PAGES_SHOWN, use_site_search_settings: 1, show_inactive: 1 },
      'palette',
    ),
  );
  const toReview = { review_state: 'pending', sort_on: 'modified', show_inactive: 1, b_size: PAGES_SHOWN };
  const pending = useResource(words ? null : searchContent('/', toReview, 'palette-pending'));
  const panels = usePanelCommands(useAppSelector(canManageSite));
  const searching = found.loading || asked !== words;
  // Enter must never take a page that matched what was typed before.
  const items = searching ? [] : (found.data?.items ?? []);
  const waiting = (pending.data?.items ?? []).filter((item) => item['@type'] !== 'Discussion Item');
  const pages = items.filter((item) => !waiting.some((other) => other['@id'] === item['@id']));
  return {
    pages: pages.map(commandFor),
    waiting: waiting.map(commandFor),
    panels,
    searching,
    error: found.error ? explainError(found.error, t) : undefined,
  };
}
