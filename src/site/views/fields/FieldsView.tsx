import type { ReactNode } from 'react';
import type { Content } from '../../../api/types';
import { PlainBody } from '../PlainBody';
import { FieldList, loadFieldList } from './FieldList';

/** An item without blocks: its heading, image and text, and then the other fields of its type. */
export default function FieldsView({ content }: { content: Content }): ReactNode {
  return (
    <>
      <PlainBody content={content} />
      <FieldList content={content} />
    </>
  );
}

FieldsView.reduxAsyncConnect = [{ promise: loadFieldList }];
