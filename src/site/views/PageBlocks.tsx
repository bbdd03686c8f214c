import type { ReactNode } from 'react';
import { RenderBlocks } from '../../content/RenderBlocks';
import { walkBlocks } from '../../content/tree';
import type { ViewProps } from '../../registry/types';

/** An item's blocks. Where they leave the title out, screen readers still get it. */
export function PageBlocks({ content, location }: ViewProps): ReactNode {
  let titled = false;
  walkBlocks(content, (_id, data) => (titled ||= data['@type'] === 'title'));
  return (
    <>
      {!titled && <h1 className="visually-hidden">{content.title}</h1>}
      <RenderBlocks content={content} location={location} />
    </>
  );
}
