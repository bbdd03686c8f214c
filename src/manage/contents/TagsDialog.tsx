import { type ReactNode, useState } from 'react';
import type { Content, Summary } from '../../api/types';
import { SchemaForm } from '../../forms/SchemaForm';
import { useTranslate } from '../../i18n/translate';
import { useAppDispatch } from '../../store/hooks';
import { updateContent } from '../../store/resources/content';
import { BatchDialog, type BatchProps } from '../parts/BatchDialog';
import { schemaOf } from '../parts/schema-of';
import { tagsOf } from './folder-query';

const KEYWORDS = { '@id': '/@vocabularies/plone.app.vocabularies.Keywords' };

export default function TagsDialog(props: BatchProps): ReactNode {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const [value, setValue] = useState<{ add?: string[] | null; remove?: string[] | null }>({});
  const used = [...new Set(props.items.flatMap(tagsOf))].sort();
  const schema = schemaOf({
    add: {
      title: t({ id: 'Tags to add' }),
      type: 'array',
      widget: 'token',
      widgetOptions: { vocabulary: KEYWORDS },
    },
    remove: used.length > 0 && {
      title: t({ id: 'Tags to remove' }),
      type: 'array',
      widget: 'checkbox_group',
      choices: used.map((tag) => [tag, tag]),
    },
  });

  async function retag({ '@id': path }: Summary): Promise<void> {
    // The list may be minutes old, and the change replaces all of an item's tags.
    const { subjects: before = [], '@revision': revision } = await dispatch((_dispatch, _getState, api) =>
      api.get<Content>(path, { headers: { Prefer: 'revision' } }),
    );
    const kept = before.filter((tag) => !value.remove?.includes(tag));
    const subjects = [...new Set([...kept, ...(value.add ?? [])])];
    if (JSON.stringify(subjects) !== JSON.stringify(before))
      await dispatch(updateContent(path, { subjects }, revision && { 'If-Match': revision.tag }));
  }

  return (
    <BatchDialog {...props} title={t({ id: 'Tags' })} submitLabel={t({ id: 'Save' })} apply={retag}>
      <SchemaForm schema={schema} value={value} onChange={(next) => setValue(next)} layout="plain" />
    </BatchDialog>
  );
}
