import type { ReactNode } from 'react';
import { explainError } from '../../i18n/errors/explain';
import { useTranslate } from '../../i18n/translate';
import type { Resource } from '../../store/use-resource';
import { Button } from '../../ui/kit/Button';
import { Spinner } from '../../ui/kit/Progress';
import { Banner } from './Banner';

/** Why a request failed, with a way to send it again. Nothing if it did not. */
export function LoadError({ resource }: { resource: Resource<unknown> }): ReactNode {
  const t = useTranslate();
  const retry = (
    <Button size="small" onPress={resource.reload}>
      {t({ id: 'Try again' })}
    </Button>
  );
  return (
    resource.error && (
      <Banner tone="danger" action={retry}>
        {explainError(resource.error, t)}
      </Banner>
    )
  );
}

export interface LoadedProps<Data> {
  resource: Resource<Data>;
  children(data: Data): ReactNode;
}

/** Renders a request's answer once it is there. */
export function Loaded<Data>({ resource, children }: LoadedProps<Data>): ReactNode {
  if (resource.error) return <LoadError resource={resource} />;
  return resource.data === undefined ? <Spinner /> : children(resource.data);
}
