import type { HTMLAttributes, ReactNode } from 'react';
import { headingsOf } from '../../content/headings';
import { inParagraphs } from '../../content/rich-text/nodes';
import { RichText } from '../../content/rich-text/RichText';
import type { BlockViewProps } from '../../registry/types';
import { cx } from '../../ui/cx';
import { slateHeading } from './heading';

export interface SlateViewProps extends BlockViewProps {
  /** Attributes from a wrapper, for the outer elements. */
  styling?: HTMLAttributes<HTMLElement>;
}

export function SlateView({
  id,
  data,
  properties,
  metadata = properties,
  className,
  style,
  styling,
}: SlateViewProps): ReactNode {
  const anchor = metadata && slateHeading(data) ? headingsOf(metadata).get(id)?.anchor : undefined;
  const outer = { style, ...styling, className: cx(className, styling?.className), id: undefined };
  const first = { ...outer, id: anchor ?? styling?.id };
  return (
    <RichText
      value={inParagraphs(data.value)}
      extras={{ metadata }}
      getAttributes={(_element, [index, inner]) =>
        inner !== undefined ? undefined : index === 0 ? first : outer
      }
    />
  );
}
