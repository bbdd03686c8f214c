import type { ReactNode } from 'react';
import { getBlocks } from '../../../content/tree';
import type { ViewProps } from '../../../registry/types';
import { DefaultView as FieldsPage } from '../../../site/views/DefaultView';
import { PageBlocks } from '../../../site/views/PageBlocks';
import { Container } from '../Container';

export function DefaultView(props: ViewProps): ReactNode {
  if (getBlocks(props.content).length > 0) {
    return (
      <Container id="page-document">
        <PageBlocks {...props} />
      </Container>
    );
  }
  return (
    <Container>
      <FieldsPage {...props} />
    </Container>
  );
}

DefaultView.reduxAsyncConnect = FieldsPage.reduxAsyncConnect;
