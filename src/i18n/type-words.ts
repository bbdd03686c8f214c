import { msg } from './translate';

/** The embedded backend's titles that visitors see too, in facets. Only `yarn i18n` and a test read this list. */
export const TYPE_WORDS: string[] = [
  msg({ id: 'Page' }),
  msg({ id: 'News Item' }),
  msg({ id: 'Event' }),
  msg({ id: 'File' }),
  msg({ id: 'Image' }),
  msg({ id: 'Link' }),
  msg({ id: 'Folder' }),
  msg({ id: 'Collection' }),
  msg({ id: 'Type' }),
  msg({ id: 'Tag' }),
];
