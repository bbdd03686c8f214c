import { Check, FolderSearch, Unlink } from 'lucide-react';
import { type ReactNode, useId, useLayoutEffect, useRef, useState } from 'react';
import { Transforms } from 'slate';
import { useSlateStatic } from 'slate-react';
import { useObjectBrowser } from '../../forms/browser/use-object-browser';
import { useTakenOnSave } from '../../forms/unfinished';
import { useTranslate } from '../../i18n/translate';
import { isComposing } from '../keys';
import { linkAt, removeLink, setLink, typedLink, urlOf } from './links';
import { ToolbarButton } from './ToolbarButton';

interface LinkFormProps {
  /** The link was set, and focus should return to the text. */
  onDone(): void;
  /** Focus went elsewhere. */
  onLeave(): void;
}

/** Asks where the selected text should lead. It is no `<form>`, as it may stand inside one. */
export function LinkForm({ onDone, onLeave }: LinkFormProps): ReactNode {
  const editor = useSlateStatic();
  const t = useTranslate();
  const browse = useObjectBrowser();
  const [[range, link, text]] = useState(
    () => [editor.selection, linkAt(editor)?.[0], editor.children] as const,
  );
  const [address, setAddress] = useState(link ? urlOf(link) : '');
  const [refused, setRefused] = useState(false);
  const browsing = useRef(false);
  const input = useRef<HTMLInputElement>(null);
  const errorId = useId();
  useLayoutEffect(() => {
    input.current?.focus({ preventScroll: true });
    input.current?.select();
  }, []);

  function finish(url: string | null, label?: string): void {
    // Focus returns first, while the page still shows the text that the selection refers to.
    if (range) Transforms.select(editor, range);
    onDone();
    if (url) setLink(editor, url, label);
    else removeLink(editor);
  }
  function submit(): boolean {
    const url = typedLink(address);
    const isUsable = !!url || !address.trim();
    if (isUsable) finish(url, address.trim());
    else setRefused(true);
    return isUsable;
  }
  const isChanged = editor.children === text && !!address.trim() && address !== (link ? urlOf(link) : '');
  useTakenOnSave(() => !isChanged || submit());
  async function pick(): Promise<void> {
    browsing.current = true;
    const [item] = (await browse({ mode: 'link' })) ?? [];
    // The dialog keeps the page inert until it has gone.
    requestAnimationFrame(() => {
      browsing.current = false;
      if (item) finish(item['@id'], item.title);
      else input.current?.focus();
    });
  }

  return (
    <div
      role="group"
      aria-label={t({ id: 'Link' })}
      className="text-toolbar link-form"
      data-own-undo
      onBlur={({ currentTarget, relatedTarget }) => {
        // A typed address is not dropped on the way to Save. Going back into a text gives it up, as Escape does.
        const waits = isChanged && !(relatedTarget as HTMLElement | null)?.isContentEditable;
        if (!waits && !browsing.current && document.hasFocus() && !currentTarget.contains(relatedTarget))
          onLeave();
      }}
    >
      <input
        ref={input}
        inputMode="url"
        autoCapitalize="off"
        aria-label={t({ id: 'Address' })}
        aria-invalid={refused}
        aria-describedby={refused ? errorId : undefined}
        placeholder={t({ id: 'Paste or type an address' })}
        value={address}
        onChange={(event) => {
          setAddress(event.target.value);
          setRefused(false);
        }}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || isComposing(event.nativeEvent)) return;
          event.preventDefault();
          submit();
        }}
      />
      <ToolbarButton label={t({ id: 'Browse' })} onPress={pick}>
        <FolderSearch aria-hidden />
      </ToolbarButton>
      {link && (
        <ToolbarButton label={t({ id: 'Remove link' })} onPress={() => finish(null)}>
          <Unlink aria-hidden />
        </ToolbarButton>
      )}
      <ToolbarButton label={t({ id: 'Apply' })} onPress={submit}>
        <Check aria-hidden />
      </ToolbarButton>
      {refused && (
        <p id={errorId} role="alert">
          {t({ id: 'A link leads to a page, an email address or a phone number.' })}
        </p>
      )}
    </div>
  );
}
