import { createContext, createElement, type ReactNode, useContext } from 'react';
import { useIntl } from 'react-intl';
import { Guard } from '../rendering/Guard';
import { useTranslate } from '../i18n/translate';
import type { AnyComponent } from '../registry/types';
import { FieldWrapper } from './FieldWrapper';
import type { CoreWidgetProps } from './types';
import { widgetFor } from './widget-lookup';

/** The real widgets behind the registry's stubs. Where no form provides them, each stub loads its own. */
export const CoreWidgetsContext = createContext<Record<string, AnyComponent>>({});

/** Volto's forms validate on these, so add-ons' widgets call them without looking. Portico's validate on submit. */
const UNUSED_HANDLERS = { onBlur(): void {}, onClick(): void {} };

/** One field of a schema, shown by the widget that the registry has for it. */
export function Field({ idPrefix, ...field }: CoreWidgetProps): ReactNode {
  const t = useTranslate();
  const intl = useIntl();
  const loaded = useContext(CoreWidgetsContext);
  const registered: (AnyComponent & { core?: string }) | undefined = widgetFor(field);
  if (!registered || field.mode === 'hidden') return null;

  const props = {
    ...(!registered.core && UNUSED_HANDLERS),
    ...field,
    ...field.widgetOptions?.frontendOptions?.widgetProps,
    ...(field.readonly === true && { isDisabled: true }),
    // An add-on's widget expects `intl`, and gives its control the id `field-<id>` without a prefix.
    ...(registered.core ? { idPrefix } : { intl }),
  };
  const broken = [t({ id: 'This field cannot be shown. Its value is kept.' })];
  return (
    <Guard
      resetKey={field.value}
      fallback={<FieldWrapper id={field.id} title={field.title} error={broken} group />}
    >
      {createElement(loaded[registered.core ?? ''] ?? registered, props)}
    </Guard>
  );
}
