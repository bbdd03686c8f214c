import type { WidgetProps } from '../registry/types';

/** What a form holds, by field. */
export type FormValues = Record<string, unknown>;

/** @deprecated Use `FormValues`, which does not hide the DOM's `FormData`. */
export type FormData = FormValues;

/** Messages by field. The key `''` holds those about the form as a whole. */
export type FormErrors = Record<string, string[]>;

/** One edit: the field, its new value, and the item picked where the widget picks one. */
export interface FieldChange {
  id: string;
  value: unknown;
  item?: unknown;
}

export interface CoreWidgetProps<Value = unknown> extends WidgetProps<Value> {
  /** The whole value of the form, for widgets that depend on other fields. */
  formData?: FormValues;
  placeholder?: string;
  /** Keeps element ids apart where two forms on one page have a field of the same name. */
  idPrefix?: string;
}
