import type { ReactNode } from 'react';
import { RenderBlocks } from '../../content/RenderBlocks';
import { walkBlocks } from '../../content/tree';
import type { ViewProps } from '../../registry/types';

/** Where an item's blocks leave its title out, screen readers still get it. */
export function HiddenTitle({ content }: Pick<ViewProps, 'content'>): ReactNode {
  let titled = false;
  walkBlocks(content, (_id, data) => (titled ||= data['@type'] === 'title'));
  return !titled && <h1 className="visually-hidden">{content.title}</h1>;
}

export function PageBlocks({ content, location }: ViewProps): ReactNode {
  return (
    <>
      <HiddenTitle content={content} />
      <RenderBlocks content={content} location={location} />
    </>
  );
}
