import { type ReactNode, useState } from 'react';
import type { Summary } from '../../api/types';
import { useTranslate } from '../../i18n/translate';
import { useAppDispatch } from '../../store/hooks';
import { TextField } from '../../ui/kit/TextField';
import { completeAddress, isAddress } from '../addresses';
import { findSummary } from '../files';

interface AddressInputProps {
  /** `item` is what the site has at that address, if anything. */
  onEnter(address: string, item?: Summary): void;
}

/** Takes a typed or pasted address, on Enter or when the focus leaves. */
export function AddressInput({ onEnter }: AddressInputProps): ReactNode {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const [text, setText] = useState('');
  const [isRefused, setRefused] = useState(false);

  async function enter(): Promise<void> {
    const address = completeAddress(text);
    const isUsable = isAddress(address);
    setRefused(!!address && !isUsable);
    if (!isUsable) return;
    setText('');
    const isItem = /^\/[^?#]*$/.test(address);
    onEnter(address, isItem ? await findSummary(dispatch, address).catch(() => undefined) : undefined);
  }

  return (
    <TextField
      className="form-grow"
      label={t({ id: 'Web address' })}
      hideLabel
      placeholder={t({ id: 'Paste an address' })}
      inputMode="url"
      value={text}
      error={isRefused ? t({ id: 'Enter a web address, like https://example.org.' }) : undefined}
      onChange={setText}
      onBlur={enter}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
        event.preventDefault();
        event.stopPropagation();
        void enter();
      }}
    />
  );
}
