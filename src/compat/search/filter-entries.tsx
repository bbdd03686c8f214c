import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Label } from 'semantic-ui-react';
import { useTranslate } from '../../i18n/translate';
import { listOf } from './facet-values';
import type { LayoutProps } from './types';

/** `facet` is the name of the index. */
type EntryProps = Pick<LayoutProps, 'facets' | 'setFacets'> & Partial<LayoutProps> & { facet: string };

function Chip({ name, onRemove }: { name: string; onRemove(): void }): ReactNode {
  const t = useTranslate();
  return (
    <Label
      as="button"
      type="button"
      size="small"
      aria-label={t({ id: 'Remove {name}' }, { name })}
      onClick={onRemove}
    >
      {name} <X size={12} aria-hidden />
    </Label>
  );
}

export function SelectFacetFilterListEntry({ facet, facets, setFacets, querystring }: EntryProps): ReactNode {
  const chosen = listOf(facets[facet]);
  return chosen.map((value) => (
    <Chip
      key={value}
      name={querystring?.indexes?.[facet]?.values?.[value]?.title ?? value}
      onRemove={() => setFacets({ ...facets, [facet]: chosen.filter((other) => other !== value) })}
    />
  ));
}

export function ToggleFacetFilterListEntry({ facet, facets, setFacets }: EntryProps): ReactNode {
  const t = useTranslate();
  return <Chip name={t({ id: 'Yes' })} onRemove={() => setFacets({ ...facets, [facet]: undefined })} />;
}

export function DateRangeFacetFilterListEntry({ facet, facets, setFacets }: EntryProps): ReactNode {
  return (
    <Chip
      name={listOf(facets[facet]).join(' – ')}
      onRemove={() => setFacets({ ...facets, [facet]: undefined })}
    />
  );
}
