import { createElement, type ReactNode, useCallback, useState } from 'react';
import { lazyComponent } from '../../code-splitting/lazy';
import type { AnyComponent } from '../../registry/types';
import type { BrowseRequest } from '../forms/Browse';
import type { FormPartName } from '../forms/FormPart';
import type { Props } from '../react/inject';
import { EditorForm } from './editor-parts';

export const FormPart = lazyComponent(() => import('../forms/FormPart'));

/** Views and their editing code often share a module, so none of these loads anything until it is rendered. */
function part(name: FormPartName): AnyComponent {
  return (props: Props) => createElement(FormPart, { name, props });
}

export const Field = part('Field');
export const ImageInput = part('ImageInput');
export const InlineForm = part('InlineForm');
export const ModalForm = part('ModalForm');
const Browse = part('Browse');
const PlainForm = part('Form');

export function Form(props: Props): ReactNode {
  return props.visual ? <EditorForm {...props} /> : <PlainForm {...props} />;
}

export function withObjectBrowser(Inner: AnyComponent): AnyComponent {
  return function WithObjectBrowser(props: Props): ReactNode {
    const [request, setRequest] = useState<BrowseRequest | null>(null);
    const open = useCallback((options?: BrowseRequest | null) => setRequest(options ?? {}), []);
    const close = useCallback(() => setRequest(null), []);
    return (
      <>
        <Inner
          {...props}
          isObjectBrowserOpen={!!request}
          openObjectBrowser={open}
          closeObjectBrowser={close}
        />
        {request && <Browse request={request} owner={props} onDone={close} />}
      </>
    );
  };
}
