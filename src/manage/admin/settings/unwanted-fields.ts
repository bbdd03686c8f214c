import type { SiteInfo } from '../../../api/types';
import { config } from '../../../registry/config';

/** Settings that only Plone's own user interface reads, and that would seem to do nothing here. */
const WITHOUT_EFFECT: Record<string, RegExp> = {
  site: /thumb|^toolbar_|^site_favicon|^webstats_|^(default_page|display_publication_date_in_byline|enable_sitemap|exposeDCMetaTags|icon_visibility)$/,
  navigation: /^(sitemap_depth|parent_types_not_to_query|root)$/,
  language: /^(always_show_selector|display_flags)$/,
  search: /^(enable_livesearch|search_(image_scale|show_images|results_description_length))$/,
  editing: /editor/,
  imaging: /^(highpixeldensity_scales|image_captioning|picture_variants|quality_\dx)$/,
  security: /^autologin_after_password_reset$/,
};

export function unwantedFields(panel: string, fields: string[], site: SiteInfo): string[] {
  const { unwantedControlPanelsFields: chosen } = config.settings;
  if (Object.hasOwn(chosen, panel)) return chosen[panel] ?? [];
  const pattern = Object.hasOwn(WITHOUT_EFFECT, panel) ? WITHOUT_EFFECT[panel] : undefined;
  // Pages can follow the depth only where the backend tells visitors of it, which Plone does not.
  const isDeadDepth = (field: string): boolean =>
    panel === 'navigation' && field === 'navigation_depth' && !('plone.navigation_depth' in site);
  return fields.filter((field) => pattern?.test(field) || isDeadDepth(field));
}
