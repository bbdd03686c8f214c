/**
 * Modules under `src/` that a release had at another path, by that path. Sites import and shadow modules by path,
 * so the old one goes on leading to the module. Both are written without an extension.
 */
export const MOVED: Record<string, string> = {
  'async-connect/Guard': 'rendering/Guard',
  'async-connect/ReduxAsyncConnect': 'router/ReduxAsyncConnect',
  'async-connect/held-store': 'router/held-store',
  'async-connect/history': 'router/history',
  'async-connect/lazy': 'code-splitting/lazy',
  'async-connect/load-routes': 'router/load-routes',
  'async-connect/match': 'router/match',
  'async-connect/navigation': 'router/navigation',
  'async-connect/navigation-context': 'router/navigation-context',
  'async-connect/render-context': 'rendering/render-context',
  'async-connect/scroll': 'router/scroll',
  'async-connect/stale-build': 'code-splitting/stale-build',
  'manage/admin/items/ItemName': 'manage/parts/ItemName',
  'manage/admin/items/LinksToItem': 'manage/links/LinksToItem',
  'manage/admin/items/Moderation': 'manage/admin/moderation/Moderation',
  'manage/admin/items/Relations': 'manage/admin/relations/Relations',
  'manage/admin/items/Translations': 'manage/translations/Translations',
  'manage/admin/items/relation-title': 'manage/links/relation-title',
};
