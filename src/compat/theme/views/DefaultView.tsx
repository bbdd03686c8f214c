import type { ReactNode } from 'react';
import { RenderBlocks } from '../../../content/RenderBlocks';
import { getBlocks } from '../../../content/tree';
import type { ViewProps } from '../../../registry/types';
import { DefaultView as FieldsPage } from '../../../site/views/DefaultView';
import { HiddenTitle } from '../../../site/views/PageBlocks';
import { Container } from '../Container';

export function DefaultView(props: ViewProps): ReactNode {
  if (getBlocks(props.content).length > 0) {
    return (
      <>
        <HiddenTitle content={props.content} />
        <Container id="page-document">
          <RenderBlocks content={props.content} location={props.location} />
        </Container>
      </>
    );
  }
  return (
    <Container>
      <FieldsPage {...props} />
    </Container>
  );
}

DefaultView.reduxAsyncConnect = FieldsPage.reduxAsyncConnect;
