import { type ReactNode, useRef, useState } from 'react';
import type { Summary } from '../../api/types';
import { useTranslate } from '../../i18n/translate';
import { useAppDispatch } from '../../store/hooks';
import { TextField } from '../../ui/kit/TextField';
import { completeAddress, isAddress } from '../addresses';
import { findSummary } from '../files';
import { holdSaving, useTakenOnSave } from '../unfinished';

interface AddressInputProps {
  /** `item` is what the site has at that address, if anything. */
  onEnter(address: string, item?: Summary): void;
}

/** Takes a typed or pasted address, on Enter, when the focus leaves, and on saving. */
export function AddressInput({ onEnter }: AddressInputProps): ReactNode {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const [text, setText] = useState('');
  const [isRefused, setRefused] = useState(false);

  // An older `onEnter` would write back older data.
  const latest = useRef(onEnter);
  latest.current = onEnter;

  async function take(address: string): Promise<boolean> {
    const isItem = /^\/[^?#]*$/.test(address);
    const item = isItem ? await findSummary(dispatch, address).catch(() => undefined) : undefined;
    latest.current(address, item);
    return true;
  }

  /** False if the text is no address. */
  function enter(): boolean {
    const address = completeAddress(text);
    if (!address) return true;
    const isUsable = isAddress(address);
    setRefused(!isUsable);
    if (!isUsable) return false;
    setText('');
    holdSaving(take(address));
    return true;
  }
  useTakenOnSave(enter);

  return (
    <TextField
      className="form-grow"
      label={t({ id: 'Web address' })}
      hideLabel
      placeholder={t({ id: 'Paste an address' })}
      inputMode="url"
      value={text}
      error={isRefused ? t({ id: 'Enter a web address, like https://example.org.' }) : undefined}
      onChange={(next) => {
        setText(next);
        setRefused(false);
      }}
      onBlur={enter}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
        event.preventDefault();
        event.stopPropagation();
        enter();
      }}
    />
  );
}
