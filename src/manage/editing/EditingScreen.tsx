import { type ReactNode, useRef } from 'react';
import { loadBlockEditing } from '../../content/define-block';
import type { LoaderContext } from '../../registry/types';
import { ErrorPage } from '../../site/errors/ErrorPage';
import { useAppSelector } from '../../store/hooks';
import { selectAsync } from '../../store/resources/async-data';
import { EditForm } from './EditForm';
import { type HandOver, HandOverContext } from './hand-over';
import { type FormSetup, loadForm } from './load-form';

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

/** The add, edit and translation forms. The end of the address says which is meant. */
export default function EditingScreen(): ReactNode {
  const handOver = useRef<HandOver>(undefined);
  return (
    <HandOverContext value={handOver}>
      <FormOrFailure />
    </HandOverContext>
  );
}

EditingScreen.reduxAsyncConnect = [
  { key: KEY, promise: loadForm },
  { promise: ({ waitFor }: LoaderContext) => waitFor(loadBlockEditing()) },
];
