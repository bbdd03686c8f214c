import { lazyComponent } from '../../code-splitting/lazy';
import type { AnyComponent } from '../../registry/types';
import { AlignWidget } from './AlignWidget';
import { ArrayWidget } from './ArrayWidget';
import { ButtonsWidget } from './ButtonsWidget';
import { CheckboxWidget } from './CheckboxWidget';
import { CheckboxGroupWidget, RadioGroupWidget } from './ChoiceGroupWidget';
import { ColorPickerWidget } from './ColorPickerWidget';
import { DatetimeWidget } from './DatetimeWidget';
import { EmailWidget } from './EmailWidget';
import { FileWidget } from './FileWidget';
import { ImageSizeWidget } from './ImageSizeWidget';
import { ImageWidget } from './ImageWidget';
import { JsonWidget } from './JsonWidget';
import { NumberWidget } from './NumberWidget';
import { ObjectBrowserWidget } from './ObjectBrowserWidget';
import { ObjectListWidget } from './ObjectListWidget';
import { ObjectWidget } from './ObjectWidget';
import { PasswordWidget } from './PasswordWidget';
import { QuerySortOnWidget } from './QuerySortOnWidget';
import { QueryOrQuerystringWidget, QuerystringWidget } from './QuerystringWidget';
import { RegistryImageWidget } from './RegistryImageWidget';
import { SelectWidget } from './SelectWidget';
import { StaticTextWidget } from './StaticTextWidget';
import { TextareaWidget } from './TextareaWidget';
import { TextWidget, TimeWidget } from './TextWidget';
import { TokenWidget } from './TokenWidget';
import { UrlWidget } from './UrlWidget';

const widgets = {
  align: AlignWidget,
  array: ArrayWidget,
  boolean: CheckboxWidget,
  buttons: ButtonsWidget,
  checkbox_group: CheckboxGroupWidget,
  color_picker: ColorPickerWidget,
  datetime: DatetimeWidget,
  email: EmailWidget,
  file: FileWidget,
  hidden: (): null => null,
  image: ImageWidget,
  image_size: ImageSizeWidget,
  json: JsonWidget,
  number: NumberWidget,
  object: ObjectWidget,
  object_browser: ObjectBrowserWidget,
  object_list: ObjectListWidget,
  password: PasswordWidget,
  query: QueryOrQuerystringWidget,
  query_sort_on: QuerySortOnWidget,
  querystring: QuerystringWidget,
  radio_group: RadioGroupWidget,
  // Only events need it, and it brings a library.
  recurrence: lazyComponent(() => import('./RecurrenceWidget')),
  select: SelectWidget,
  site_logo: RegistryImageWidget,
  static_text: StaticTextWidget,
  text: TextWidget,
  textarea: TextareaWidget,
  time: TimeWidget,
  token: TokenWidget,
  url: UrlWidget,
};

export type CoreWidgetName = keyof typeof widgets;

/** Portico's own widgets. `config/widgets.ts` says which field gets which. */
export const coreWidgets: Record<CoreWidgetName, AnyComponent> = widgets;
