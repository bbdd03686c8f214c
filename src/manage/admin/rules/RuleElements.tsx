import { ArrowUp, Pencil, Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { JsonSchema } from '../../../api/types';
import { FormDialog } from '../../../forms/FormDialog';
import type { FormValues } from '../../../forms/types';
import { useTranslate } from '../../../i18n/translate';
import { useAppDispatch } from '../../../store/hooks';
import {
  deleteControlpanel,
  getControlpanel,
  postControlpanel,
  updateControlpanel,
} from '../../../store/resources/controlpanels';
import type { Resource } from '../../../store/use-resource';
import { Button } from '../../../ui/kit/Button';
import { Menu, MenuItem } from '../../../ui/kit/Menu';
import { ListView } from '../../parts/ListView';
import { Named } from '../../parts/Named';
import { deletion } from '../../parts/questions';
import type { MaybeCommands } from '../../parts/RowMenu';
import { useDialog } from '../../parts/use-dialog';
import { useWrite } from '../../parts/use-write';
import { elementSchema, toStored } from './element-fields';
import { type AddableElement, type ElementKind, type Rule, type RuleElement, rulePanel } from './rule';

/** The conditions or the actions of a rule. */
export function RuleElements({
  rule,
  resource,
  kind,
}: {
  rule: Rule;
  resource: Resource<Rule>;
  kind: ElementKind;
}): ReactNode {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const { write } = useWrite(resource.reload);
  const [dialog, open] = useDialog();
  const panel = rulePanel(rule.id, kind);
  const [heading, addLabel, empty] =
    kind === 'condition'
      ? [
          t({ id: 'Conditions' }),
          t({ id: 'Add condition' }),
          t({ id: 'Without conditions, the rule always applies.' }),
        ]
      : [t({ id: 'Actions' }), t({ id: 'Add action' }), t({ id: 'Without actions, the rule does nothing.' })];

  function showForm(
    title: string,
    given: JsonSchema,
    initial: FormValues,
    save: (data: FormValues) => Promise<unknown>,
  ): void {
    const submit = (value: FormValues): Promise<void> => save(toStored(given, value)).then(resource.reload);
    open((close) => (
      <FormDialog
        title={title}
        schema={elementSchema(given)}
        initial={initial}
        onSubmit={submit}
        onClose={close}
      />
    ));
  }

  function add({ title, addview: type, '@schema': schema }: AddableElement): void {
    const post = (data: FormValues): Promise<unknown> => dispatch(postControlpanel(panel, { ...data, type }));
    if (Object.keys(schema.properties).length > 0) showForm(title, schema, {}, post);
    else void write(() => post({}));
  }

  async function edit({ idx, title }: RuleElement): Promise<void> {
    const stored = await dispatch(
      getControlpanel<{ '@id': string; '@schema': JsonSchema }>(`${panel}/${idx}`),
    );
    const { '@id': address, '@schema': schema, ...value } = stored;
    showForm(title, schema, value, (data) => dispatch(updateControlpanel(address, data)));
  }

  const commands = (element: RuleElement): MaybeCommands => [
    !!element.editview && { label: t({ id: 'Edit' }), icon: Pencil, run: () => write(() => edit(element)) },
    !element.first && {
      label: t({ id: 'Move up' }),
      icon: ArrowUp,
      run: () =>
        write(
          updateControlpanel(`/@controlpanels/${panel}/${element.idx}`, { 'form.button.Move': '_move_up' }),
        ),
    },
    {
      label: t({ id: 'Delete' }),
      icon: Trash2,
      danger: true,
      run: () =>
        write(deleteControlpanel(panel, String(element.idx)), deletion(t, element.title, element.summary)),
    },
  ];

  return (
    <section className="kit-stack">
      <div className="kit-row manage-spread">
        <h2 className="manage-heading">{heading}</h2>
        <Menu
          placement="bottom end"
          trigger={
            <Button size="small" icon={Plus}>
              {addLabel}
            </Button>
          }
        >
          {rule[`addable_${kind}s`].map((addable) => (
            <MenuItem key={addable.addview} onAction={() => add(addable)}>
              {addable.title}
            </MenuItem>
          ))}
        </Menu>
      </div>
      <ListView
        label={heading}
        resource={resource}
        rows={rule[`${kind}s`]}
        rowKey={({ idx }) => String(idx)}
        empty={empty}
        columns={[
          {
            id: 'name',
            title: t({ id: 'Name' }),
            cell: ({ title, summary }) => <Named name={title} detail={summary} />,
          },
        ]}
        menu={{ name: ({ title }) => title, commands }}
      />
      {dialog}
    </section>
  );
}
