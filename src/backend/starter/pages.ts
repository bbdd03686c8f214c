import type { Json } from '../types';
import {
  DESCRIPTION,
  grid,
  heading,
  latest,
  link,
  paragraph,
  picture,
  steps,
  table,
  teaser,
  TITLE,
} from './blocks';
import type { Palette } from './pictures';

export interface StarterPage {
  path: string;
  type?: string;
  title: string;
  description: string;
  /** The name of its preview image. */
  preview?: Palette;
  hidden?: boolean;
  blocks: Json[];
}

export const PICTURES: Array<{ palette: Palette; arches: number; title: string }> = [
  { palette: 'dawn', arches: 5, title: 'Five arches at dawn' },
  { palette: 'noon', arches: 3, title: 'Three arches at noon' },
  { palette: 'dusk', arches: 3, title: 'Three arches at dusk' },
  { palette: 'garden', arches: 4, title: 'Four arches on a garden' },
];

/** Parents come before their children. Links are paths. */
export const PAGES: StarterPage[] = [
  {
    path: '',
    title: 'Welcome to Portico',
    description:
      'Your site is running. Everything on it is ordinary content, for you to edit, move or delete.',
    blocks: [
      TITLE,
      DESCRIPTION,
      picture('/images/dawn.jpg', 'Hills at sunrise, seen through a row of five arches'),
      paragraph(
        'To begin, ',
        link('log in', '/login'),
        ' as admin, with the password that the server printed at its first start.',
      ),
      grid('Find your way around', teaser('/editing'), teaser('/blocks'), teaser('/your-content')),
      latest('Latest news', 'News Item'),
    ],
  },
  {
    path: '/editing',
    title: 'Editing',
    description: 'Write a page where it will stand, and publish it when it is ready.',
    preview: 'noon',
    blocks: [
      TITLE,
      DESCRIPTION,
      heading('Your first page'),
      steps(
        'Log in, and go to the page that the new one belongs under.',
        'Add a Page from the toolbar, and give it a title.',
        'Write. Type a slash on an empty line to insert an image, a table or another block.',
        'Save. The page is private until you publish it.',
      ),
      heading('Who sees what'),
      table(
        ['State', 'Who can see it', 'Who can edit it'],
        ['Private', 'Its owner, and those it is shared with', 'Its owner and editors'],
        ['Pending review', 'Reviewers too', 'Reviewers'],
        ['Published', 'Everyone', 'Its owner and editors'],
      ),
    ],
  },
  {
    path: '/blocks',
    title: 'Blocks',
    description: 'A page is a stack of blocks: text, images, tables, teasers and listings.',
    preview: 'garden',
    blocks: [
      TITLE,
      DESCRIPTION,
      picture('/images/garden.jpg', 'Green hills, seen through four terracotta arches'),
      heading('Text and links'),
      paragraph(
        'A link to another page, such as ',
        link('Editing', '/editing'),
        ', keeps working when that page is renamed or moved.',
      ),
      grid('Teasers in a grid', teaser('/editing'), teaser('/your-content')),
      paragraph('A teaser shows the title, summary and preview image that its page has today.'),
      latest('A listing keeps itself up to date', 'News Item'),
    ],
  },
  {
    path: '/your-content',
    title: 'Your content',
    description: 'Start from these pages, import a Plone site, or connect to one that is running.',
    preview: 'dusk',
    blocks: [
      TITLE,
      DESCRIPTION,
      table(
        ['To', 'Do this'],
        ['Bring in an export of a Plone site', 'portico import FOLDER'],
        ['Take your content elsewhere', 'portico export FOLDER'],
        ['Make a backup while the site runs', 'portico backup FOLDER'],
        ['Serve a running Plone site instead', 'Set RAZZLE_INTERNAL_API_PATH'],
      ),
      paragraph('An import replaces these starter pages, as long as nobody has changed them.'),
    ],
  },
  {
    path: '/news',
    title: 'News',
    description: 'Every published News Item appears here, the newest first.',
    blocks: [TITLE, DESCRIPTION, latest('', 'News Item')],
  },
  {
    path: '/news/site-is-open',
    type: 'News Item',
    title: 'The site is open',
    description: 'A first piece of news, to show how listings pick up what you publish.',
    preview: 'dawn',
    blocks: [
      TITLE,
      DESCRIPTION,
      paragraph('Publish another News Item, and it joins this one on the ', link('news page', '/news'), '.'),
    ],
  },
  {
    path: '/news/publish-later',
    type: 'News Item',
    title: 'Write today, publish next week',
    description: 'Give an item a publishing date, and visitors see it from that moment on.',
    preview: 'dusk',
    blocks: [
      TITLE,
      DESCRIPTION,
      paragraph(
        'The publishing date is under Dates in an item’s settings. An expiration date takes it out of listings again.',
      ),
    ],
  },
  {
    path: '/images',
    title: 'Images',
    description: 'The pictures on these pages.',
    hidden: true,
    blocks: [TITLE, DESCRIPTION, { '@type': 'listing', variation: 'imageGallery' }],
  },
];
