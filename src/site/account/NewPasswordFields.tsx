import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useTranslate } from '../../i18n/translate';

/** A password, typed twice. The form has it as `password`. */
export function NewPasswordFields(): ReactNode {
  const t = useTranslate();
  const [first, setFirst] = useState('');
  const [second, setSecond] = useState('');
  const repeat = useRef<HTMLInputElement>(null);
  const problem = first === second ? '' : t({ id: 'The two passwords differ.' });
  useEffect(() => repeat.current?.setCustomValidity(problem), [problem]);
  return (
    <>
      <label className="labelled">
        <span>{t({ id: 'New password' })}</span>
        <input
          name="password"
          type="password"
          autoComplete="new-password"
          required
          value={first}
          onChange={({ target }) => setFirst(target.value)}
        />
      </label>
      <label className="labelled">
        <span>{t({ id: 'Repeat the password' })}</span>
        <input
          ref={repeat}
          type="password"
          autoComplete="new-password"
          required
          value={second}
          onChange={({ target }) => setSecond(target.value)}
        />
      </label>
    </>
  );
}
