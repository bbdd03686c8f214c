import { type Batch, type BlockData, flattenToAppURL, type Read, searchContent } from 'portico-cms';

export interface FaqData extends BlockData {
  heading?: string;
  /** The folder of questions, as the object browser stores it. Default: the page itself. */
  folder?: Array<{ '@id': string }>;
}

export interface Question {
  path: string;
  question: string;
  answer: string;
}

const MAX_QUESTIONS = 100;

/** Each page in the folder is a question: its title asks, and its summary answers. */
export function questionsOf({ folder }: FaqData, page: string): Read<Batch, Question[]> {
  return {
    action: searchContent(flattenToAppURL(folder?.[0]?.['@id'] ?? page), {
      portal_type: 'Document',
      'path.depth': 1,
      sort_on: 'getObjPositionInParent',
      b_size: MAX_QUESTIONS,
    }),
    keep: ({ items }) =>
      items.map((item) => ({ path: item['@id'], question: item.title, answer: item.description ?? '' })),
  };
}
