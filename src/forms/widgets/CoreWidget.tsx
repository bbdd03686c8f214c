import { createElement, type ReactNode } from 'react';
import { AriaLocale } from '../../ui/kit/AriaLocale';
import { CoreWidgetsContext } from '../Field';
import { type CoreWidgetName, coreWidgets } from './core';

/** What a stub in the registry renders where no form has swapped it for the real widget. */
export default function CoreWidget({ core, ...props }: { core: CoreWidgetName }): ReactNode {
  return (
    <AriaLocale>
      <CoreWidgetsContext value={coreWidgets}>{createElement(coreWidgets[core], props)}</CoreWidgetsContext>
    </AriaLocale>
  );
}
