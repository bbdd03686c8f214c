import { Children, createElement, type ElementType, Fragment, type ReactNode } from 'react';
import {
  createIntl as create,
  type IntlCache,
  type IntlConfig,
  type IntlShape,
  type MessageDescriptor,
  useIntl as useCurrentIntl,
} from 'react-intl';
import type { AnyComponent } from '../../registry/types';
import { inject } from '../react/inject';

type Values = Parameters<IntlShape['formatMessage']>[1];

const lenient = new WeakMap<IntlShape, IntlShape>();

/** In version 3, a message without values was not parsed, and a tag that no value stood for was text. */
function leniently(intl: IntlShape): IntlShape {
  function formatMessage(message: MessageDescriptor | undefined, values?: Values): ReactNode {
    // Add-ons make ids from data that may be missing.
    if (!message?.id) return typeof message?.defaultMessage === 'string' ? message.defaultMessage : '';
    const text = intl.messages[message.id] || message.defaultMessage || message.id;
    if (!values && typeof text === 'string') return text.replace(/'(\{.*?\})'/g, '$1');
    const ignoreTag = !Object.values(values ?? {}).some((value) => typeof value === 'function');
    return intl.formatMessage(message, values, { ignoreTag });
  }
  if (!lenient.has(intl)) lenient.set(intl, { ...intl, formatMessage } as IntlShape);
  return lenient.get(intl)!;
}

export function useIntl(): IntlShape {
  return leniently(useCurrentIntl());
}

export function injectIntl(component: AnyComponent, { intlPropName = 'intl' } = {}): AnyComponent {
  return inject(component, function useIntlProp() {
    return { [intlPropName]: useIntl() };
  });
}

interface FormattedMessageProps extends MessageDescriptor {
  values?: Values;
  tagName?: ElementType;
  children?(...parts: ReactNode[]): ReactNode;
}

export function FormattedMessage({
  values,
  tagName = Fragment,
  children,
  ...message
}: FormattedMessageProps): ReactNode {
  const parts = Children.toArray(useIntl().formatMessage(message, values));
  return children ? children(...parts) : createElement(tagName, null, ...parts);
}

/** Version 3 put up with descriptors among the messages, and fell back to their default text. */
export function createIntl(options: IntlConfig, cache?: IntlCache): IntlShape {
  const texts = Object.entries(options.messages ?? {}).filter(
    ([, text]) => typeof text === 'string' || Array.isArray(text),
  );
  return leniently(create({ ...options, messages: Object.fromEntries(texts) }, cache));
}
