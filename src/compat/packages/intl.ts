import { createIntl as create, type IntlCache, type IntlConfig, type IntlShape, useIntl } from 'react-intl';
import type { AnyComponent } from '../../registry/types';
import { inject } from '../react/inject';

export function injectIntl(component: AnyComponent, { intlPropName = 'intl' } = {}): AnyComponent {
  return inject(component, function useIntlProp() {
    return { [intlPropName]: useIntl() };
  });
}

/** Version 3 put up with descriptors among the messages, and fell back to their default text. */
export function createIntl(options: IntlConfig, cache?: IntlCache): IntlShape {
  const texts = Object.entries(options.messages ?? {}).filter(
    ([, text]) => typeof text === 'string' || Array.isArray(text),
  );
  return create({ ...options, messages: Object.fromEntries(texts) }, cache);
}
