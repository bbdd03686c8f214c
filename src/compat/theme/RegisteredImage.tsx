import { createElement, type ReactNode } from 'react';
import { config } from '../../registry/config';
import type { ImageProps } from '../../ui/Image';
import { Image } from '../components/Image';

/** Volto's views take their images from the registry, where a theme can replace them. */
export function RegisteredImage(props: ImageProps): ReactNode {
  return createElement(config.getComponent('Image').component ?? Image, props);
}
