import { createElement, type ReactNode, useRef } from 'react';
import { loadComponent } from '../../async-connect/loaders';
import { loadBlockEditing } from '../../content/define-block';
import type { LoaderContext, RouteProps } from '../../registry/types';
import { ErrorPage } from '../../site/errors/ErrorPage';
import { useAppSelector } from '../../store/hooks';
import { selectAsync } from '../../store/resources/async-data';
import { gated } from '../gate/Gate';
import { canAdd, canEdit, isMember, type Right } from '../gate/rights';
import { EditForm } from './EditForm';
import { type HandOver, HandOverContext } from './hand-over';
import { type FormMode, type FormSetup, loadForm, modeOf } from './load-form';

const KEY = 'editing';

function FormOrFailure(): ReactNode {
  const item = useAppSelector((state) => state.content.data);
  const loaded = useAppSelector((state) => selectAsync<FormSetup>(state, KEY));
  const setup = loaded?.data;
  if (!setup || !item) return <ErrorPage error={loaded?.error} />;
  // Loading the page again, as after a new login, keeps the form and its work. Another item gets a new one.
  return (
    <EditForm key={[setup.mode, item['@id'], setup.type, setup.language].join()} setup={setup} item={item} />
  );
}

FormOrFailure.reduxAsyncConnect = [
  { key: KEY, promise: loadForm },
  { promise: ({ waitFor }: LoaderContext) => waitFor(loadBlockEditing()) },
];

/** Whether a translation may be added depends on its folder, which the loader finds out. */
const RIGHTS: Record<FormMode, Right> = { edit: canEdit, add: canAdd, 'create-translation': isMember };

const GATED = new Map(Object.entries(RIGHTS).map(([mode, right]) => [mode, gated(right, FormOrFailure)]));

/** All three forms are one screen, and so one chunk. The end of the address says which is meant. */
export default function EditingScreen({ location }: RouteProps): ReactNode {
  const handOver = useRef<HandOver>(undefined);
  return (
    <HandOverContext value={handOver}>
      {createElement(GATED.get(modeOf(location)) ?? ErrorPage)}
    </HandOverContext>
  );
}

async function load(context: LoaderContext): Promise<void> {
  await loadComponent(GATED.get(modeOf(context.location)) ?? ErrorPage, context);
}

EditingScreen.reduxAsyncConnect = [{ promise: load }];
