import { FolderOpen } from 'lucide-react';
import { type FocusEvent, type ReactNode, useRef } from 'react';
import { toPublicURL } from '../../api/urls';
import { useTranslate } from '../../i18n/translate';
import { IconButton } from '../../ui/kit/IconButton';
import { completeAddress } from '../addresses';
import { useObjectBrowser } from '../browser/use-object-browser';
import { TextWidget, type TextWidgetProps } from './TextWidget';

export function UrlWidget(props: TextWidgetProps): ReactNode {
  const { id, value, onChange, isDisabled, factory } = props;
  const t = useTranslate();
  const browse = useObjectBrowser();
  const isTyped = useRef(false);
  // Plone's URL fields refuse an address without a scheme, so they get no app path.
  const stored = (address: string): string => (factory === 'URL' ? toPublicURL(address) : address);

  async function pick(): Promise<void> {
    const [item] = (await browse({ mode: 'link' })) ?? [];
    if (item) onChange(id, stored(item['@id']), item);
  }

  function onBlur({ target }: FocusEvent<HTMLInputElement>): void {
    // Passing through the field must leave a stored address as it is.
    if (!isTyped.current) return;
    isTyped.current = false;
    const address = stored(completeAddress(target.value));
    if (address !== (value ?? '')) onChange(id, address || undefined);
  }

  return (
    <TextWidget
      {...props}
      input={{
        inputMode: 'url',
        spellCheck: false,
        autoCapitalize: 'none',
        onBlur,
        onInput: () => (isTyped.current = true),
      }}
      after={
        <IconButton
          variant="secondary"
          icon={FolderOpen}
          label={t({ id: 'Browse' })}
          isDisabled={isDisabled}
          onPress={pick}
        />
      }
    />
  );
}
