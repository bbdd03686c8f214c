import { type ReactNode, useRef, useState } from 'react';
import type { Summary } from '../../api/types';
import { getParentUrl, joinPath } from '../../api/urls';
import { useTranslate } from '../../i18n/translate';
import { useAppDispatch } from '../../store/hooks';
import { updateContent } from '../../store/resources/content';
import { TextField } from '../../ui/kit/TextField';
import { BatchDialog, type BatchProps } from '../parts/BatchDialog';
import { isReservedId } from '../parts/free-id';
import { idOf } from './folder-query';

type Names = Partial<Record<'title' | 'id', string>>;

export function RenameDialog(props: BatchProps): ReactNode {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const [edits, setEdits] = useState<Record<string, Names>>({});
  /** What an earlier round, in which others failed, has stored. */
  const applied = useRef(new Map<string, Names>());

  async function rename(item: Summary): Promise<void> {
    const first = item['@id'];
    const [names, before] = [edits[first], applied.current.get(first)];
    if (!names || names === before) return;
    const id = names.id?.trim();
    if (id && id !== idOf(item) && isReservedId(getParentUrl(first), id))
      throw new Error(t({ id: 'A screen has the short name “{id}”. Choose another.' }, { id }));
    const path = before?.id ? joinPath(getParentUrl(first), encodeURIComponent(before.id.trim())) : first;
    await dispatch(updateContent(path, { title: names.title?.trim(), id }));
    applied.current.set(first, names);
  }

  function field(item: Summary, name: keyof Names, label: string, stored: string): ReactNode {
    const path = item['@id'];
    const onChange = (text: string): void => setEdits({ ...edits, [path]: { ...edits[path], [name]: text } });
    return (
      <TextField
        label={label}
        required
        pattern=".*\S.*"
        value={edits[path]?.[name] ?? stored}
        onChange={onChange}
      />
    );
  }

  return (
    <BatchDialog
      {...props}
      title={t({ id: 'Rename' })}
      submitLabel={t({ id: 'Rename' })}
      apply={rename}
      repeatsAll
    >
      <p className="kit-muted">
        {t({ id: 'The short name is the last part of the address. The old address keeps working.' })}
      </p>
      {props.items.map((item) => (
        <div key={item['@id']} className="contents-rename" role="group" aria-label={item.title}>
          {field(item, 'title', t({ id: 'Title' }), item.title)}
          {field(item, 'id', t({ id: 'Short name' }), idOf(item))}
        </div>
      ))}
    </BatchDialog>
  );
}
