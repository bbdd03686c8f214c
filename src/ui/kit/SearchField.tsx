import './controls.css';
import { Search, X } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { Input, SearchField as AriaSearchField } from 'react-aria-components/SearchField';
import { AriaLocale } from './AriaLocale';
import { Button } from './Button';
import { cx } from '../cx';

export interface SearchFieldProps {
  /** The accessible name, and the placeholder. */
  label: string;
  value: string;
  onChange(text: string): void;
  /** Milliseconds that typing must pause before `onChange` is called. Default: none. */
  delay?: number;
  onSubmit?(text: string): void;
  autoFocus?: boolean;
  className?: string;
}

export function SearchField(props: SearchFieldProps): ReactNode {
  const { label, value, onChange, delay, onSubmit, autoFocus, className } = props;
  const [field, setField] = useState({ text: value, given: value, sent: value });
  // A value that only echoes what was sent must not undo what has been typed since.
  if (value !== field.given)
    setField({ text: value === field.sent ? field.text : value, given: value, sent: value });

  function send(text: string): void {
    setField((state) => ({ ...state, text, sent: text }));
    onChange(text);
  }
  const sendLater = useEffectEvent(send);

  useEffect(() => {
    if (field.text === field.sent) return;
    const timer = setTimeout(() => sendLater(field.text), delay);
    return () => clearTimeout(timer);
  }, [field.text, field.sent, delay]);

  return (
    <AriaLocale>
      <AriaSearchField
        aria-label={label}
        className={cx('kit-search', className)}
        value={field.text}
        autoFocus={autoFocus}
        onChange={(text) => (delay && text ? setField({ ...field, text }) : send(text))}
        onSubmit={onSubmit}
      >
        <Search aria-hidden />
        <Input className="kit-input" placeholder={label} />
        <Button variant="quiet" size="small" icon={X} className="kit-icon-only" />
      </AriaSearchField>
    </AriaLocale>
  );
}
