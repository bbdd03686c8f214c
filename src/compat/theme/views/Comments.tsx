import type { ComponentProps, ReactNode } from 'react';
import Conversation from '../../../site/comments/Comments';

/** Comments keep Portico's look, since moderators work in them. */
export default function Comments(props: ComponentProps<typeof Conversation>): ReactNode {
  return (
    <div className="portico-look">
      <Conversation {...props} />
    </div>
  );
}

Comments.reduxAsyncConnect = Conversation.reduxAsyncConnect;
