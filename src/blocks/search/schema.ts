import type { JsonSchema } from '../../api/types';
import { schemaWith } from '../../editor/schema/build';
import { translator } from '../../i18n/translate';
import type { BlockVariation, SchemaArgs } from '../../registry/types';
import type { Translate } from '../../i18n/translate';
import { config } from '../../registry/config';
import { switchField } from '../schema-fields';

/** The kinds of filter in the registry, where Volto's add-ons add theirs. */
function registeredKinds(t: Translate): Array<[string, string]> | undefined {
  const extensions = config.blocks.blocksConfig.search?.extensions as
    { facetWidgets?: { types: BlockVariation[] } } | undefined;
  return extensions?.facetWidgets?.types.map(({ id, title }) => [id, t({ id: title })]);
}

function facetSchema(t: Translate): JsonSchema {
  const fields = schemaWith({
    title: { title: t({ id: 'Label' }) },
    field: { title: t({ id: 'Field' }), widget: 'select_querystring_field' },
    type: {
      title: t({ id: 'Shown as' }),
      default: 'selectFacet',
      noValueOption: false,
      choices: registeredKinds(t) ?? [
        ['selectFacet', t({ id: 'Drop-down list' })],
        ['checkboxFacet', t({ id: 'Checkboxes' })],
        ['daterangeFacet', t({ id: 'Date range' })],
        ['toggleFacet', t({ id: 'Switch' })],
      ],
    },
    multiple: switchField(t({ id: 'Allow several choices' })),
    advanced: switchField(t({ id: 'Show under “More filters”' })),
    hidden: switchField(t({ id: 'Hidden' })),
  });
  return { ...fields, title: t({ id: 'Filter' }), required: ['field'] };
}

/** `sortable` are the catalog's sortable indexes, once they are known. */
export function searchSchema({ intl, data, sortable }: SchemaArgs): JsonSchema {
  const t = translator(intl);
  const views = config.blocks.blocksConfig.listing?.variations?.map(({ id, title }): [string, string] => [
    id,
    t({ id: title }),
  ]);
  const orders = Object.entries((sortable ?? {}) as Record<string, { title: string }>);
  const controls = {
    showSearchInput: { ...switchField(t({ id: 'Search field' })), default: true },
    showSearchButton: switchField(t({ id: 'Search only when the button is pressed' })),
    showTotalResults: { ...switchField(t({ id: 'Number of results' })), default: true },
    showSortOn: switchField(t({ id: 'Let visitors sort' })),
    sortOnOptions: {
      title: t({ id: 'Sort by' }),
      widget: 'array',
      choices: orders.map(([name, { title }]): [string, string] => [name, title]),
    },
    availableViews: { title: t({ id: 'Layouts that visitors can choose' }), widget: 'array', choices: views },
  };
  const facets = {
    facetsTitle: { title: t({ id: 'Headline' }) },
    facets: { title: t({ id: 'Filters' }), widget: 'object_list', schema: facetSchema(t) },
  };
  return schemaWith(
    {
      headline: { title: t({ id: 'Headline' }) },
      listingBodyTemplate: {
        title: t({ id: 'Layout of the results' }),
        choices: views,
        default: 'default',
        noValueOption: false,
      },
    },
    {
      sections: [
        {
          id: 'searchquery',
          title: t({ id: 'What is searched' }),
          fields: { query: { title: t({ id: 'Criteria' }), widget: 'querystring' } },
        },
        { id: 'facets', title: t({ id: 'Filters' }), fields: facets },
        { id: 'controls', title: t({ id: 'Controls' }), fields: controls },
      ],
      hidden: [!data?.showSortOn && 'sortOnOptions', data?.showSearchInput === false && 'showSearchButton'],
    },
  );
}
