import './parts.css';
import { type FormEvent, type ReactNode, useEffect, useId, useRef, useState } from 'react';
import type { Summary } from '../../api/types';
import { explainError } from '../../i18n/errors/explain';
import { useTranslate } from '../../i18n/translate';
import { Button } from '../../ui/kit/Button';
import { Dialog, type DialogProps } from '../../ui/kit/Dialog';
import { ProgressBar } from '../../ui/kit/Progress';
import { Banner } from './Banner';

export interface BatchProps {
  items: Summary[];
  /** Called after each round with the items that it changed. */
  onChanged(items: Summary[]): void;
  onClose(): void;
}

export interface BatchDialogProps extends BatchProps, Pick<DialogProps, 'title' | 'size' | 'children'> {
  submitLabel: string;
  danger?: boolean;
  isDisabled?: boolean;
  /** Submitting again applies the change to every item, for a dialog in which each can still be edited. */
  repeatsAll?: boolean;
  apply(item: Summary): Promise<unknown>;
}

/** Applies a change to items one by one. Those that fail are named, and submitting again tries those alone. */
export function BatchDialog(props: BatchDialogProps): ReactNode {
  const { title, size, items, submitLabel, danger, isDisabled, apply, onChanged, onClose, children } = props;
  const t = useTranslate();
  const form = useId();
  const [failures, setFailures] = useState<Array<{ item: Summary; message: string }>>([]);
  const [progress, setProgress] = useState<number>();
  const round = useRef<AbortController>(null);
  useEffect(() => () => round.current?.abort(), []);

  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (progress !== undefined || isDisabled) return;
    const { signal } = (round.current = new AbortController());
    const waiting = failures.length > 0 && !props.repeatsAll ? failures.map(({ item }) => item) : items;
    const changed: Summary[] = [];
    const failed: typeof failures = [];
    for (const [index, item] of waiting.entries()) {
      if (signal.aborted) break;
      setProgress((100 * index) / waiting.length);
      await apply(item).then(
        () => changed.push(item),
        (error: unknown) => failed.push({ item, message: explainError(error, t) }),
      );
    }
    setProgress(undefined);
    setFailures(failed);
    if (failed.length === 0) onClose();
    if (changed.length > 0) onChanged(changed);
  }

  const actions = (
    <>
      <Button onPress={onClose}>{t({ id: 'Cancel' })}</Button>
      <Button
        type="submit"
        form={form}
        variant={danger ? 'danger' : 'primary'}
        isDisabled={isDisabled}
        isPending={progress !== undefined}
      >
        {submitLabel}
      </Button>
    </>
  );
  return (
    <Dialog title={title} size={size} actions={actions} onClose={onClose}>
      <form id={form} className="kit-stack" onSubmit={(event) => void submit(event)}>
        {failures.length > 0 && (
          <Banner tone="danger">
            <ul className="manage-list">
              {failures.map(({ item, message }) => (
                <li key={item['@id']}>
                  <b>{item.title}:</b> {message}
                </li>
              ))}
            </ul>
          </Banner>
        )}
        {children}
        {progress !== undefined && items.length > 1 && <ProgressBar label={submitLabel} value={progress} />}
      </form>
    </Dialog>
  );
}
