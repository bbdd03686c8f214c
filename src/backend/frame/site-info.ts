import type { SiteInfo } from '../../api/types';
import { disposition } from '../files/send-file';
import { encodePath } from '../http/address';
import { notFound } from '../http/errors';
import { own } from '../http/params';
import { Reply } from '../http/reply';
import { sendsMail } from '../mail/send';
import { getSetting } from '../settings/registry';
import type { Call, Site } from '../types';

const PUBLIC_SETTINGS = [
  'site_title',
  'robots_txt',
  'allowed_sizes',
  'default_language',
  'available_languages',
  'portal_timezone',
  'navigation_depth',
];
const LOGO_TYPES: Record<string, string> = {
  svg: 'svg+xml',
  png: 'png',
  jpg: 'jpeg',
  jpeg: 'jpeg',
  gif: 'gif',
  webp: 'webp',
};

/** Plone's registry holds a file as `filenameb64:…;datab64:…`. */
function logoOf(site: Site): { filename: string; data: string } | undefined {
  const [, name, data = ''] =
    /^filenameb64:([^;]*);datab64:(.*)$/s.exec(getSetting(site, 'plone.site_logo') ?? '') ?? [];
  return name ? { filename: Buffer.from(name, 'base64').toString(), data } : undefined;
}

export function siteInfo({ site, base }: Call): SiteInfo {
  const logo = logoOf(site);
  return {
    '@id': `${base}/@site`,
    ...Object.fromEntries(
      PUBLIC_SETTINGS.map((name) => [`plone.${name}`, getSetting(site, `plone.${name}`)]),
    ),
    'plone.site_logo': logo ? `${base}/@@site-logo/${encodePath(logo.filename)}` : null,
    features: {
      filter_aliases_by_date: true,
      mail: sendsMail(site),
      reset_by_email: true,
      ends_sessions: true,
      versions_of_files: true,
      transitions_skip_children: true,
      english_only: true,
      multilingual: getSetting(site, 'portico.multilingual'),
    },
  };
}

export function siteLogo({ site }: Call): Reply {
  const logo = logoOf(site);
  if (!logo) throw notFound('The site has no logo.');
  const type = own(LOGO_TYPES, logo.filename.replace(/^.*\./s, '').toLowerCase());
  return new Reply(200, Buffer.from(logo.data, 'base64'), {
    'content-type': type ? `image/${type}` : 'application/octet-stream',
    'content-disposition': disposition('attachment', logo.filename),
    'cache-control': 'public, max-age=300',
  });
}
