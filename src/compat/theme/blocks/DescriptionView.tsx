import type { ReactNode } from 'react';
import type { BlockViewProps } from '../../../registry/types';

export function DescriptionView({ properties, metadata = properties }: BlockViewProps): ReactNode {
  return <p className="documentDescription">{metadata.description}</p>;
}
