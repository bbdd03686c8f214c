import type { ComponentProps, ReactNode, SubmitEvent } from 'react';
import { toHref } from '../api/urls';
import { useHistory } from '../router/navigation-context';

export interface QueryFormProps extends Omit<ComponentProps<'form'>, 'action'> {
  /** The app path that the fields become the query of. */
  action: string;
  /** Gets the query in place of the navigation. */
  onQuery?(search: string): void;
}

/** A GET form that navigates in the app, and works as a plain one without JavaScript. */
export function QueryForm({ action, onQuery, ...attributes }: QueryFormProps): ReactNode {
  const history = useHistory();

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const filled = [...new FormData(event.currentTarget)].filter(([, value]) => value !== '');
    const query = new URLSearchParams(filled as string[][]).toString();
    const search = query && `?${query}`;
    if (onQuery) onQuery(search);
    else history.push(action + search);
  }

  return <form action={toHref(action)} onSubmit={submit} {...attributes} />;
}
