import type { Content, FieldSchema } from '../../api/types';
import type { AnyComponent, AppLocation } from './routes';

export interface ViewProps {
  content: Content;
  location: AppLocation;
}

export interface ViewsRegistry {
  layoutViews: Record<string, AnyComponent>;
  contentTypesViews: Record<string, AnyComponent>;
  defaultView?: AnyComponent;
  /** By HTTP status. */
  errorViews: Record<string, AnyComponent>;
  layoutViewsNamesMapping: Record<string, string>;
}

export interface WidgetProps<Value = unknown> extends FieldSchema {
  id: string;
  value?: Value | null;
  onChange(id: string, value: Value | null | undefined, item?: unknown): void;
  onBlur?(id: string, value: unknown): void;
  required?: boolean;
  isDisabled?: boolean;
  error?: string[];
  fieldSet?: string;
}

type WidgetTable = Record<string, AnyComponent>;

export interface WidgetsRegistry {
  id: WidgetTable;
  widget: WidgetTable;
  vocabulary: WidgetTable;
  factory: WidgetTable;
  type: WidgetTable;
  choices?: AnyComponent;
  default?: AnyComponent;
  /** Read-only counterparts, for showing fields on a page. */
  views: { id: WidgetTable; widget: WidgetTable; type: WidgetTable };
}
