import { createElement } from 'react';
import { lazyComponent } from '../code-splitting/lazy';
import { editingPart } from '../content/define-block';
import type { CoreWidgetName } from '../forms/widgets/core';
import type { Config } from '../registry/config';
import type { AnyComponent } from '../registry/types';

const CoreWidget: AnyComponent = lazyComponent(() => import('../forms/widgets/CoreWidget'));

const textWidgets = () => import(/* webpackChunkName: "block-editing" */ '../editor/widgets');
const searchWidgets = () => import(/* webpackChunkName: "block-editing" */ '../blocks/search/editing');

/** Stands for a widget without bringing its code. A form swaps it for the real one, and elsewhere it loads that. */
function stub(core: CoreWidgetName): AnyComponent {
  return Object.assign((props: object) => createElement(CoreWidget, { ...props, core }), { core });
}

/** In `names`, spaces separate the keys that are also the names of their widgets. */
function stubs(others: Record<string, CoreWidgetName>, names = ''): Record<string, AnyComponent> {
  const same = (names.match(/\S+/g) ?? []).map((name) => [name, name]);
  return Object.fromEntries(
    [...same, ...Object.entries(others)].map(([key, core]) => [key, stub(core as CoreWidgetName)]),
  );
}

export function applyWidgets(config: Config): Config {
  Object.assign(config.widgets, {
    default: stub('text'),
    choices: stub('select'),
    id: stubs({ subjects: 'token', remoteUrl: 'url' }, 'query recurrence site_logo'),
    widget: stubs(
      { date: 'datetime', internal_url: 'url', size: 'image_size', autocomplete: 'array' },
      'textarea datetime time password file image align buttons url email array token query query_sort_on querystring object_browser object object_list image_size color_picker select json static_text hidden radio_group checkbox_group',
    ),
    vocabulary: stubs({ 'plone.app.vocabularies.Catalog': 'object_browser' }),
    factory: stubs({ 'Relation List': 'object_browser', 'Relation Choice': 'object_browser' }),
    type: stubs(
      { object: 'file', date: 'datetime', integer: 'number', dict: 'json' },
      'boolean array datetime password number',
    ),
  });
  Object.assign(config.widgets.widget, {
    richtext: editingPart(textWidgets, 'RichTextWidget'),
    slate: editingPart(textWidgets, 'SlateWidget'),
    slate_richtext: editingPart(textWidgets, 'SlateWidget'),
    select_querystring_field: editingPart(searchWidgets, 'IndexWidget'),
  });
  return config;
}
