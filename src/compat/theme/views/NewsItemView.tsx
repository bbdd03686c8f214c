import type { ReactNode } from 'react';
import type { ViewProps } from '../../../registry/types';
import { Container } from '../Container';
import { Body } from './Body';

export function NewsItemView(props: ViewProps): ReactNode {
  return (
    <Container id="page-document" className="view-wrapper newsitem-view">
      <Body {...props} />
    </Container>
  );
}
