import './checks.css';
import { Heading, ImageOff, Link2Off, type LucideIcon, Lock, CircleHelp } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslate } from '../../../i18n/translate';
import { Button } from '../../../ui/kit/Button';
import type { Finding } from './run-checks';

interface FindingListProps {
  findings: Finding[];
  /** Goes to the block of a finding. */
  onShow?(block: string[]): void;
}

export function FindingList({ findings, onShow }: FindingListProps): ReactNode {
  const t = useTranslate();
  const kinds: Record<Finding['problem'], [LucideIcon, string]> = {
    'missing-image': [ImageOff, t({ id: 'An image is missing' })],
    'missing-alt': [ImageOff, t({ id: 'An image has no alternative text' })],
    'skipped-heading': [Heading, t({ id: 'A heading skips a level' })],
    'empty-link': [Link2Off, t({ id: 'A link has no text or no address' })],
    'broken-link': [Link2Off, t({ id: 'An address on this site does not exist' })],
    'private-link': [Lock, t({ id: 'A link leads to a private item' })],
    'unchecked-link': [CircleHelp, t({ id: 'A link could not be checked' })],
  };
  return (
    <ul className="findings">
      {findings.map(({ problem, subject, block }, index) => {
        const [Icon, text] = kinds[problem];
        return (
          <li key={index}>
            <Icon aria-hidden />
            <span>
              {text}
              <small>{subject}</small>
            </span>
            {onShow && block && (
              <Button size="small" onPress={() => onShow(block)}>
                {t({ id: 'Show' })}
              </Button>
            )}
          </li>
        );
      })}
    </ul>
  );
}
