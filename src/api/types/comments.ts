import type { Batch } from './content';

export interface Comment {
  '@id': string;
  comment_id: string;
  in_reply_to: string | null;
  text: { data: string; 'mime-type': string };
  author_name: string | null;
  author_username: string | null;
  creation_date: string;
  /** Only the embedded backend tells. */
  review_state?: string;
  is_editable: boolean;
  is_deletable: boolean;
}

/** An item's comments. Each is followed by its replies. */
export interface Conversation extends Batch<Comment> {
  permissions: { view_comments: boolean; can_reply: boolean };
}
