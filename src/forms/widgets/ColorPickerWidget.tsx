import './widgets.css';
import type { CSSProperties, ReactNode } from 'react';
import { useTranslate } from '../../i18n/translate';
import { FieldWrapper } from '../FieldWrapper';
import type { CoreWidgetProps } from '../types';
import { isSame } from '../values';
import { TextWidget, type TextWidgetProps } from './TextWidget';

interface Color {
  name: string;
  label: string;
  /** Custom properties. A colour that has them is stored as them, any other as its name. */
  style?: Record<string, string>;
}

/** One of the site's `colors`, or any colour where the field lists none. */
export function ColorPickerWidget(props: CoreWidgetProps & { colors?: Color[] }): ReactNode {
  const { id, onChange, isDisabled, colors } = props;
  const t = useTranslate();
  const title = props.title ?? t({ id: 'Color' });
  if (!colors) {
    const value = typeof props.value === 'string' ? props.value : '#000000';
    return (
      <TextWidget {...(props as TextWidgetProps)} title={title} value={value} input={{ type: 'color' }} />
    );
  }
  if (colors.length === 0) return null;
  const value = props.value ?? props.default;
  return (
    <FieldWrapper {...props} title={title} group>
      <div className="form-swatches">
        {colors.map(({ name, label, style }) => {
          const isChosen = value === name || (!!style && isSame(value, style));
          const swatch = { '--swatch': style ? Object.values(style)[0] : name, ...style } as CSSProperties;
          return (
            <button
              key={name}
              type="button"
              className={name}
              style={swatch}
              title={label}
              aria-label={label}
              aria-pressed={isChosen}
              disabled={isDisabled}
              onClick={() => onChange(id, isChosen ? props.missing_value : (style ?? name))}
            />
          );
        })}
      </div>
    </FieldWrapper>
  );
}
