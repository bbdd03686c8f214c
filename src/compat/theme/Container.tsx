import { type ComponentProps, createElement, type ReactNode } from 'react';
import { config } from '../../registry/config';
import { cx } from '../../ui/cx';

/** The box around a view: the theme's own `Container`, else Semantic's. */
export function Container(props: ComponentProps<'div'>): ReactNode {
  const own = config.getComponent('Container').component;
  return own ? createElement(own, props) : <div {...props} className={cx('ui container', props.className)} />;
}
