import { createElement, type ReactNode } from 'react';
import type { AnyComponent } from '../../registry/types';
import type { Props } from '../react/inject';
import { Browse } from './Browse';
import { Field, ImageInput } from './fields';
import { Form, ModalForm } from './Form';
import { InlineForm } from './InlineForm';

const PARTS = { Browse, Field, Form, ImageInput, InlineForm, ModalForm };

export type FormPartName = keyof typeof PARTS;

/** The one chunk behind all the adapters that need Portico's forms. */
export default function FormPart({ name, props }: { name: FormPartName; props: Props }): ReactNode {
  return createElement(PARTS[name] as AnyComponent, props);
}
