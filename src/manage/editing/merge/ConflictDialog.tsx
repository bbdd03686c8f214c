import './conflicts.css';
import { type MouseEvent, type ReactNode, useState } from 'react';
import { blockConfigOf } from '../../../content/load-blocks';
import { useTranslate } from '../../../i18n/translate';
import { Button } from '../../../ui/kit/Button';
import { Dialog } from '../../../ui/kit/Dialog';
import { unsavedItem } from '../preview/unsaved-item';
import type { EditSession } from '../session';
import { ConflictSide } from './ConflictSide';
import type { Choices, Conflict } from './merge';
import type { Side } from './order';

interface ConflictDialogProps {
  session: EditSession;
  conflicts: Conflict[];
  onAnswer(choices: Choices | null): void;
}

/** Shows both versions of each conflict side by side. Neither is chosen beforehand. */
export function ConflictDialog({ session, conflicts, onAnswer }: ConflictDialogProps): ReactNode {
  const t = useTranslate();
  const [page] = useState(() => unsavedItem(session));
  const [choices, setChoices] = useState<Choices>({});
  const labels: Record<Side, string> = {
    mine: t({ id: 'Your version' }),
    theirs: t({ id: 'The other version' }),
  };

  function titleOf(conflict: Conflict): string {
    if (conflict.kind === 'field') return session.schema.properties[conflict.name]?.title || conflict.name;
    if (conflict.kind === 'order') return t({ id: 'Order of blocks' });
    const type = (conflict.mine ?? conflict.theirs)?.['@type'] ?? '';
    return t({ id: blockConfigOf(type)?.title ?? type });
  }

  function renderSide(conflict: Conflict, side: Side): ReactNode {
    const choose = (): void => setChoices({ ...choices, [conflict.key]: side });
    // A link in a block would otherwise lead away from the form.
    const onClick = (event: MouseEvent): void => {
      event.preventDefault();
      choose();
    };
    return (
      <div className="conflict-side">
        <label className="form-radio">
          <input
            type="radio"
            name={conflict.key}
            checked={choices[conflict.key] === side}
            onChange={choose}
          />
          {labels[side]}
        </label>
        <div className="conflict-content" onClick={onClick}>
          <ConflictSide conflict={conflict} side={side} page={page} />
        </div>
      </div>
    );
  }

  const actions = (
    <>
      <Button onPress={() => onAnswer(null)}>{t({ id: 'Cancel' })}</Button>
      <Button
        variant="primary"
        isDisabled={conflicts.some(({ key }) => !choices[key])}
        onPress={() => onAnswer(choices)}
      >
        {t({ id: 'Continue' })}
      </Button>
    </>
  );
  return (
    <Dialog
      title={t({ id: 'Choose what to keep' })}
      size="large"
      actions={actions}
      onClose={() => onAnswer(null)}
    >
      <p className="kit-muted">
        {t({ id: 'These parts were also changed elsewhere. All other changes are merged.' })}
      </p>
      {conflicts.map((conflict) => (
        <fieldset key={conflict.key} className="conflict">
          <legend className="kit-label">{titleOf(conflict)}</legend>
          {renderSide(conflict, 'mine')}
          {renderSide(conflict, 'theirs')}
        </fieldset>
      ))}
    </Dialog>
  );
}
