import './chooser.css';
import { type ReactNode, useEffect, useRef } from 'react';
import { useTranslate } from '../../i18n/translate';
import { Icon } from '../../ui/Icon';
import type { Choice } from './choices';
import type { ChoiceListState } from './use-choice-list';

/** The list under the chooser's search field and the slash menu. Focus stays where the user types. */
export function ChoiceList({
  list,
  onChoose,
}: {
  list: ChoiceListState;
  onChoose(choice: Choice): void;
}): ReactNode {
  const t = useTranslate();
  const { id, choices, active, setActive } = list;
  const box = useRef<HTMLDivElement>(null);
  const activeId = active?.id;
  useEffect(() => {
    // `scrollIntoView` would move the page too.
    const option = box.current?.querySelector<HTMLElement>('[aria-selected=true]');
    if (!option || !box.current) return;
    const { scrollTop, clientHeight } = box.current;
    const lowest = option.offsetTop + option.offsetHeight + 8 - clientHeight;
    box.current.scrollTop = Math.min(Math.max(scrollTop, lowest), option.offsetTop - 36);
  }, [activeId]);

  const option = (choice: Choice): ReactNode => (
    <div
      key={choice.id}
      id={`${id}-${choice.id}`}
      role="option"
      aria-selected={choice === active}
      className="choice"
      onMouseMove={() => choice !== active && setActive(choice)}
      onClick={() => onChoose(choice)}
    >
      <span className="choice-icon">
        <Icon icon={choice.icon} size={18} />
      </span>
      {choice.title}
    </div>
  );

  return (
    <div
      ref={box}
      id={id}
      role="listbox"
      tabIndex={0}
      aria-label={t({ id: 'Blocks' })}
      className="choice-list"
      onMouseDown={(event) => event.preventDefault()}
    >
      {[...new Set(choices.map(({ group }) => group))].map((group) => {
        const options = choices.filter((choice) => choice.group === group).map(option);
        if (!group) return options;
        return (
          <div key={group} role="group" aria-label={group}>
            <div className="choice-group" aria-hidden>
              {group}
            </div>
            {options}
          </div>
        );
      })}
    </div>
  );
}
