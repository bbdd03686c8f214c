/** One field of a JSON schema, as plone.restapi sends it or a block declares it. */
export interface FieldSchema {
  title?: string;
  description?: string;
  type?: string;
  widget?: string;
  factory?: string;
  default?: unknown;
  choices?: Array<[string, string]>;
  vocabulary?: { '@id': string };
  items?: FieldSchema;
  mode?: string;
  widgetOptions?: {
    vocabulary?: { '@id': string };
    frontendOptions?: { widget?: string; widgetProps?: Record<string, unknown> };
    [option: string]: unknown;
  };
  [option: string]: unknown;
}

export interface Fieldset {
  id: string;
  title: string;
  description?: string;
  fields: string[];
}

export interface JsonSchema {
  title?: string;
  fieldsets: Fieldset[];
  properties: Record<string, FieldSchema>;
  required: string[];
  [key: string]: unknown;
}
