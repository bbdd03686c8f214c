import './widgets.css';
import { type ReactNode, useId } from 'react';
import type { IconSource } from '../../registry/types';
import { Icon } from '../../ui/Icon';
import { FieldWrapper } from '../FieldWrapper';
import type { CoreWidgetProps } from '../types';

export interface ButtonsWidgetProps extends CoreWidgetProps<string> {
  actions?: string[];
  /** Each action's icon, or a short text in its place, and its name. */
  actionsInfoMap?: Record<string, [icon: IconSource | string | undefined, label: string]>;
  /** Shown as chosen while there is no value. */
  defaultAction?: string;
}

/** One of a few values, each a button. */
export function ButtonsWidget(props: ButtonsWidgetProps): ReactNode {
  const { id, value, onChange, isDisabled, actions = [], actionsInfoMap, defaultAction } = props;
  const name = useId();
  const chosen = value || props.default || defaultAction;
  return (
    <FieldWrapper {...props} group>
      <div className="form-segments">
        {actions.map((action) => {
          const [icon, label = action] = actionsInfoMap?.[action] ?? [];
          return (
            <label key={action} title={label}>
              <input
                type="radio"
                name={name}
                aria-label={label}
                checked={action === chosen}
                disabled={isDisabled}
                onChange={() => onChange(id, action)}
              />
              {icon && typeof icon !== 'string' ? <Icon icon={icon} size={18} /> : (icon ?? label)}
            </label>
          );
        })}
      </div>
    </FieldWrapper>
  );
}
