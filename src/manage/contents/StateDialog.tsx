import { type ReactNode, useState } from 'react';
import type { ApiRequest, Summary } from '../../api/types';
import type { Workflow } from '../../api/types/management';
import { joinPath } from '../../api/urls';
import { useTranslate } from '../../i18n/translate';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { GET_WORKFLOW, getWorkflow, transitionWorkflow } from '../../store/resources/workflow';
import { useResource } from '../../store/use-resource';
import { Checkbox } from '../../ui/kit/Checkbox';
import { Select } from '../../ui/kit/Select';
import { TextField } from '../../ui/kit/TextField';
import { BatchDialog, type BatchProps } from '../parts/BatchDialog';
import { Loaded } from '../parts/Loaded';
import { lastSegment } from '../parts/paths';
import { transitionInside } from './transition-inside';

/** A working copy has fewer ways out of a state than its original, and a listing tells one only by its name. */
const kindOf = (item: Summary): string =>
  `${item['@type']} ${item.review_state} ${lastSegment(item['@id']).startsWith('working_copy_of_')}`;

export function StateDialog(props: BatchProps): ReactNode {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const skipsChildren = useAppSelector((state) => !!state.site.data.features?.transitions_skip_children);
  const [transition, setTransition] = useState<string | null>(null);
  const [comment, setComment] = useState('');
  const [deep, setDeep] = useState(false);
  // Items of one type in one state have the same ways out of it, so one of each is asked.
  const samples = [
    ...new Map(props.items.filter((item) => item.review_state).map((item) => [kindOf(item), item])).values(),
  ];
  const workflows = useResource<Workflow[]>({
    type: GET_WORKFLOW,
    request: samples.map((item) => getWorkflow(item['@id']).request as ApiRequest),
  });
  const titles = new Map(
    workflows.data?.flatMap(({ transitions }) =>
      transitions.map((way) => [lastSegment(way['@id']), way.title] as const),
    ),
  );
  const kinds = samples
    .filter((_item, index) =>
      workflows.data?.[index]?.transitions.some((way) => lastSegment(way['@id']) === transition),
    )
    .map(kindOf);
  const items = props.items.filter((item) => kinds.includes(kindOf(item)));
  const skipped = transition ? props.items.length - items.length : 0;

  async function apply({ '@id': path, is_folderish: isFolder }: Summary): Promise<void> {
    const id = transition ?? '';
    // The folder comes last, so that trying again after a failure part-way finds it in its old state.
    if (deep && isFolder && !skipsChildren) await transitionInside(dispatch, path, id, comment);
    await dispatch(transitionWorkflow(joinPath(path, '@workflow', id), deep && skipsChildren, comment));
  }

  return (
    <BatchDialog
      {...props}
      items={items}
      title={t({ id: 'Change state' })}
      submitLabel={t({ id: 'Apply' })}
      isDisabled={!transition}
      apply={apply}
    >
      <Loaded resource={workflows}>
        {() =>
          titles.size === 0 ? (
            <p>{t({ id: 'There is no change of state that you can make here.' })}</p>
          ) : (
            <>
              <Select
                label={t({ id: 'Action' })}
                options={[...titles].map(([value, label]) => ({ value, label }))}
                value={transition}
                onChange={setTransition}
                placeholder={t({ id: 'Choose' })}
              />
              {skipped > 0 && (
                <p className="kit-muted" role="status">
                  {t(
                    {
                      id: 'This does not apply to {count, plural, one {# item} other {# items}} of the selection.',
                    },
                    { count: skipped },
                  )}
                </p>
              )}
              <TextField label={t({ id: 'Comment' })} value={comment} onChange={setComment} />
              {props.items.some((item) => item.is_folderish) && (
                <Checkbox isSelected={deep} onChange={setDeep}>
                  {t({ id: 'Also change the items inside' })}
                </Checkbox>
              )}
              {deep && (
                <p className="kit-muted">
                  {t({ id: 'Items for which you cannot make this change stay as they are.' })}
                </p>
              )}
            </>
          )
        }
      </Loaded>
    </BatchDialog>
  );
}
