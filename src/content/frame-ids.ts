/** Ids that the page's frame uses, and that content must therefore not take. */
export const FRAME_IDS = [
  'root',
  'main',
  'navigation',
  'footer',
  'view',
  'page-document',
  'comments',
  'portico-boot',
];
