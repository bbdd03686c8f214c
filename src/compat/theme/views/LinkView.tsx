import type { ReactNode } from 'react';
import type { ViewProps } from '../../../registry/types';
import LinkPage from '../../../site/views/LinkView';
import { Container } from '../Container';

export default function LinkView(props: ViewProps): ReactNode {
  return (
    <Container>
      <LinkPage {...props} />
    </Container>
  );
}

LinkView.reduxAsyncConnect = LinkPage.reduxAsyncConnect;
