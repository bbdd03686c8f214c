import type { ReactNode } from 'react';
import { useBodyClass } from '../../../rendering/render-context';
import { ErrorView as Explanation } from '../../../site/errors/ErrorView';
import { Container } from '../Container';

// This file takes the place of Portico's own, from which the server imports this too.
export { requestIdKey } from '../../../site/errors/ErrorView';

export function ErrorView({ status }: { status: number }): ReactNode {
  useBodyClass(status === 404 ? 'page-not-found' : '');
  return (
    <Container className="view-wrapper">
      <Explanation status={status} />
    </Container>
  );
}
