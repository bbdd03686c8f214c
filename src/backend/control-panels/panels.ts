import { reindexEvents } from '../catalog/reindex';
import { DISCUSSION_RECORDS } from '../comments/rights';
import { VERSIONS_KEPT } from '../history/prune';
import { LIMITS } from '../limits';
import { isAddress, mailSetting } from '../mail/send';
import { createLanguageRoots } from '../multilingual/language-roots';
import { DAYS_KEPT } from '../recycle-bin/entries';
import { setSetting } from '../settings/registry';
import { oneOf, type Panel, type Setting, someOf, yesNo } from './panel';

function logoFault(value: unknown): string | undefined {
  if (!value) return undefined;
  const [, name, data = ''] = /^filenameb64:([\w+/=]+);datab64:([\w+/=]+)$/.exec(String(value)) ?? [];
  if (!name || !/\.(png|jpe?g|gif|webp|svg)$/i.test(Buffer.from(name, 'base64').toString()))
    return 'This must be a PNG, JPEG, GIF, WebP or SVG file.';
  const { logoBytes } = LIMITS;
  return Buffer.byteLength(data, 'base64') > logoBytes
    ? `This can be at most ${logoBytes / 2 ** 20} MiB.`
    : undefined;
}

function sizesFault(value: unknown): string | undefined {
  const wrong = (value as string[]).find((size) => !/^\w{1,30} [1-9]\d{0,4}:[1-9]\d{0,4}$/.test(size));
  return wrong && `"${wrong}" must be a name, a width and a height, as in "preview 400:400".`;
}

function ofComments(name: keyof typeof DISCUSSION_RECORDS, title: string): Record<string, Setting> {
  return { [name]: { ...yesNo(title), record: DISCUSSION_RECORDS[name] } };
}

/** Under Plone's ids and field names, with only the settings that take effect here. */
export const PANELS: Record<string, Panel> = {
  'date-and-time': {
    title: 'Date and Time',
    group: 'General',
    fields: { portal_timezone: oneOf('Time zone', 'Timezones') },
    saved: ({ site }) => reindexEvents(site),
  },
  language: {
    title: 'Language',
    group: 'General',
    fields: {
      default_language: {
        ...oneOf('Default language', 'AvailableContentLanguages'),
        fault: (value, { available_languages: all }) =>
          (all as unknown[]).includes(value) ? undefined : 'This must be one of the available languages.',
      },
      available_languages: { ...someOf('Available languages', 'AvailableContentLanguages'), required: true },
      multilingual: {
        ...yesNo('One folder for each language', 'Pages in these folders can be translated.'),
        record: 'portico.multilingual',
      },
    },
    saved: createLanguageRoots,
  },
  mail: {
    title: 'Mail',
    group: 'General',
    fields: {
      smtp_host: { kind: 'line', title: 'SMTP server', description: 'Without one, the site sends no mail.' },
      smtp_port: { kind: 'integer', title: 'SMTP port', required: true, minimum: 1, maximum: 65535 },
      smtp_userid: { kind: 'line', title: 'SMTP user name' },
      smtp_pass: { kind: 'text', title: 'SMTP password', widget: 'password' },
      email_from_name: { kind: 'line', title: 'Sender name' },
      email_from_address: {
        kind: 'email',
        title: 'Sender address',
        description: 'Messages from the contact form go here too.',
        fault: (value) =>
          !value || isAddress(String(value)) ? undefined : 'This must be one email address.',
      },
      site_url: {
        kind: 'url',
        title: 'Address of this site',
        description:
          'Links in mail start with this. If empty, it becomes the address that you are using now.',
        record: 'portico.site_url',
      },
    },
    saved({ site, base }) {
      if (!mailSetting(site, 'portico.site_url')) setSetting(site, 'portico.site_url', base);
    },
  },
  navigation: {
    title: 'Navigation',
    group: 'General',
    fields: {
      navigation_depth: {
        kind: 'integer',
        title: 'Navigation depth',
        required: true,
        minimum: 1,
        maximum: LIMITS.navigationDepth,
      },
      generate_tabs: yesNo('Build the navigation from the content'),
      nonfolderish_tabs: yesNo('Include items that cannot hold others'),
      displayed_types: someOf('Types to show', 'ReallyUserFriendlyTypes'),
      filter_on_workflow: yesNo('Show only items in chosen states'),
      workflow_states_to_show: someOf('States to show', 'WorkflowStates'),
      show_excluded_items: yesNo('Show an excluded item to those who are inside it'),
    },
  },
  search: {
    title: 'Search',
    group: 'General',
    fields: { types_not_searched: someOf('Types to leave out of results', 'PortalTypes') },
  },
  site: {
    title: 'Site',
    group: 'General',
    fields: {
      site_title: { kind: 'line', title: 'Site title', required: true, maxLength: 200 },
      site_logo: { kind: 'line', title: 'Logo', fault: logoFault },
      robots_txt: {
        kind: 'text',
        title: 'robots.txt',
        description: 'In curly brackets, portal_url stands for the address of the site.',
        maxLength: 100_000,
      },
    },
  },
  discussion: {
    title: 'Discussion',
    group: 'Content',
    fields: {
      ...ofComments('globally_enabled', 'Take comments on the items that allow them'),
      ...ofComments('anonymous_comments', 'Let visitors comment without logging in'),
      ...ofComments('moderation_enabled', 'Hold new comments until a reviewer publishes them'),
      ...ofComments('edit_comment_enabled', 'Let authors and reviewers edit comments'),
    },
  },
  editing: {
    title: 'Editing',
    group: 'Content',
    fields: {
      enable_link_integrity_checks: yesNo('Warn before deleting what others link to'),
      lock_on_ttw_edit: yesNo('Lock an item while someone edits it'),
      versions_kept: {
        kind: 'integer',
        title: 'Versions to keep of each item',
        description: '0 keeps all. Older versions are deleted for good within six hours.',
        record: VERSIONS_KEPT,
        required: true,
        minimum: 0,
        maximum: 1_000_000,
      },
      recycle_bin_days: {
        kind: 'integer',
        title: 'Days that deleted items stay in the recycle bin',
        record: DAYS_KEPT,
        required: true,
        minimum: 1,
        maximum: 3650,
      },
    },
  },
  imaging: {
    title: 'Image Handling',
    group: 'Content',
    fields: {
      allowed_sizes: {
        kind: 'lines',
        title: 'Image sizes',
        description: 'Each is a name with the largest width and height, as in "preview 400:400".',
        required: true,
        fault: sizesFault,
      },
      quality: {
        kind: 'integer',
        title: 'Quality of scaled images',
        required: true,
        minimum: 1,
        maximum: 95,
      },
    },
  },
  security: {
    title: 'Security',
    group: 'Security',
    fields: {
      enable_self_reg: yesNo('Let people register themselves'),
      enable_user_pwd_choice: yesNo(
        'Let them choose a password at once',
        'Otherwise they are mailed a link, which proves their address.',
      ),
    },
  },
};
