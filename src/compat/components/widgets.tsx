import { createElement, type ReactNode } from 'react';
import { lazyComponent } from '../../code-splitting/lazy';
import type { CoreWidgetName } from '../../forms/widgets/core';
import type { AnyComponent, BlockEditProps, WidgetProps } from '../../registry/types';

const CoreWidget: AnyComponent = lazyComponent(() => import('../../forms/widgets/CoreWidget'));

/** Portico's own widget, whatever an add-on has since registered in its place. */
function widget(core: CoreWidgetName): AnyComponent {
  return (props: object) => createElement(CoreWidget, { ...props, core });
}

export const AlignWidget = widget('align');
export const ArrayWidget = widget('array');
export const ButtonsWidget = widget('buttons');
export const CheckboxGroupWidget = widget('checkbox_group');
export const CheckboxWidget = widget('boolean');
export const ColorPickerWidget = widget('color_picker');
export const DatetimeWidget = widget('datetime');
export const EmailWidget = widget('email');
export const FileWidget = widget('file');
export const HiddenWidget = widget('hidden');
export const ImageWidget = widget('image');
export const NumberWidget = widget('number');
export const ObjectBrowserWidget = widget('object_browser');
export const ObjectListWidget = widget('object_list');
export const ObjectWidget = widget('object');
export const PasswordWidget = widget('password');
export const QuerySortOnWidget = widget('query_sort_on');
export const QuerystringWidget = widget('querystring');
export const QueryWidget = widget('query');
export const RadioGroupWidget = widget('radio_group');
export const RegistryImageWidget = widget('site_logo');
export const SelectWidget = widget('select');
export const StaticTextWidget = widget('static_text');
export const TextareaWidget = widget('textarea');
export const TimeWidget = widget('time');
export const TokenWidget = widget('token');
export const UrlWidget = widget('url');

export function ObjectBrowserWidgetMode(mode: string): AnyComponent {
  return (props: object) => <ObjectBrowserWidget mode={mode} {...props} />;
}

/** In older Voltos it was given a block, whose `size` it set. Some add-ons still call it so. */
export function ImageSizeWidget(props: Partial<WidgetProps & BlockEditProps>): ReactNode {
  const { block = '', data, onChangeBlock } = props;
  if (props.onChange || !data) return <CoreWidget {...props} core="image_size" />;
  return (
    <CoreWidget
      core="image_size"
      id={`${block}-size`}
      wrapped={false}
      value={data.size}
      defaultAction={null}
      onChange={(_id: string, size: string) => onChangeBlock?.(block, { ...data, size })}
    />
  );
}
