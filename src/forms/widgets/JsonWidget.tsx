import './widgets.css';
import { type ReactNode, useState } from 'react';
import type { CoreWidgetProps } from '../types';
import { TextareaWidget } from './TextareaWidget';

/** Text that does not parse is kept as it is, for validation to refuse. */
function parse(text: string): unknown {
  try {
    return text.trim() ? JSON.parse(text) : undefined;
  } catch {
    return text;
  }
}

export function JsonWidget(props: CoreWidgetProps): ReactNode {
  const { value, onChange } = props;
  const [typed, setTyped] = useState<{ text: string; value: unknown }>();
  const stored = typeof value === 'string' ? value : JSON.stringify(value ?? undefined, null, 2);

  function change(id: string, text?: string | null): void {
    const next = { text: text ?? '', value: parse(text ?? '') };
    setTyped(next);
    onChange(id, next.value);
  }

  const text = typed && typed.value === value ? typed.text : stored;
  return <TextareaWidget {...props} className="form-code" value={text} onChange={change} />;
}
