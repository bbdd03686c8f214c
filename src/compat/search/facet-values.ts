// How each kind of facet turns a visitor's choice into its component's value, and into a criterion.
import { OPERATION } from '../../blocks/listing/results';
import { type Facet, indexOf } from '../../blocks/search/query';
import type { SchemaEnhancer } from '../../registry/types';
import type { Choice, FacetStatics } from './types';

export const titleOf = (facet: Facet): string =>
  facet.title || (typeof facet.field === 'object' && facet.field.label) || indexOf(facet);

/** A choice as a list, whether it is one value or several. */
export const listOf = (value: unknown): string[] => [value].flat().filter(Boolean).map(String);

export const selectFacetStateToValue: FacetStatics['stateToValue'] = ({
  facetSettings,
  index,
  selectedValue,
}) => {
  const chosen = listOf(selectedValue).map((value): Choice => ({
    value,
    label: index.values?.[value]?.title ?? value,
  }));
  return facetSettings.multiple ? chosen : (chosen[0] ?? []);
};

export const selectFacetValueToQuery: FacetStatics['valueToQuery'] = ({ value, facet }) => {
  if (listOf(value).length === 0) return undefined;
  const operation = Array.isArray(value) ? 'list.contains' : 'selection.is';
  return { i: indexOf(facet), o: `${OPERATION}.${operation}`, v: value };
};

/** Offers the switch for several choices in a facet's settings. */
export const selectFacetSchemaEnhancer: SchemaEnhancer = ({ schema }) => {
  const fields = schema.fieldsets[0]?.fields ?? [];
  if (!fields.includes('multiple')) fields.splice(fields.indexOf('type') + 1, 0, 'multiple');
  return schema;
};

export const SELECTION = {
  stateToValue: selectFacetStateToValue,
  valueToQuery: selectFacetValueToQuery,
  schemaEnhancer: selectFacetSchemaEnhancer,
};

export const TOGGLE: FacetStatics = {
  stateToValue: ({ selectedValue }) => !!selectedValue,
  valueToQuery: ({ value, facet }) =>
    value ? { i: indexOf(facet), o: `${OPERATION}.boolean.isTrue`, v: '' } : undefined,
};

const isDay = (day: unknown): boolean =>
  typeof day === 'string' && /^\d{4}-\d\d-\d\d$/.test(day) && !!Date.parse(day);

export const DATE_RANGE: FacetStatics = {
  stateToValue: ({ selectedValue }) => (Array.isArray(selectedValue) ? selectedValue : [null, null]),
  valueToQuery: ({ value, facet }) =>
    Array.isArray(value) && value.length === 2 && value.every(isDay)
      ? { i: indexOf(facet), o: `${OPERATION}.date.between`, v: value }
      : undefined,
};

const hasOperation =
  (name: RegExp) =>
  (operations: string[]): boolean =>
    operations.some((one) => name.test(one));

export const hasNonValueOperation = hasOperation(/\.boolean\.is(True|False)$/);
export const hasDateOperation = hasOperation(/\.date\.between$/);
