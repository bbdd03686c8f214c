import { Check, Pencil, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { ReactEditor } from 'slate-react';
import type { JsonSchema } from '../../api/types';
import type { RichEditor } from '../../editor/richtext/types';
import { useTranslate } from '../../i18n/translate';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { IconButton } from '../../ui/kit/IconButton';
import { InlineForm } from '../forms/InlineForm';
import type { ElementPlugin } from '../slate/element-plugin';
import { setPluginOptions } from '../store/actions';
import { SidebarPopup } from './SidebarPopup';
import { ToolbarButton } from './text';

interface PartProps {
  editor: RichEditor;
  plugin: ElementPlugin;
}

/** Add-ons' own forms close themselves through this key of `state.slate_plugins`. */
const keyOf = ({ editor, plugin }: PartProps): string => `${editor.uid}-${plugin.pluginId}`;

function useShowForm(props: PartProps): (show: boolean) => void {
  const dispatch = useAppDispatch();
  return (show) => {
    // The text loses its selection to the form.
    if (show) props.editor.setSavedSelection(props.editor.selection);
    dispatch(setPluginOptions(keyOf(props), { show_sidebar_editor: show }));
  };
}

export function ElementButton(props: PartProps): ReactNode {
  const { editor, plugin } = props;
  const t = useTranslate();
  const show = useShowForm(props);
  const active = plugin.isActiveElement(editor);
  return (
    <ToolbarButton
      title={t({ id: plugin.title ?? plugin.pluginId })}
      icon={plugin.toolbarButtonIcon}
      active={active}
      onClick={() => {
        if (!active) plugin.insertElement(editor, {});
        show(true);
      }}
    />
  );
}

export function ElementTools(props: PartProps): ReactNode {
  const { editor, plugin } = props;
  const t = useTranslate();
  const show = useShowForm(props);
  return (
    <>
      <ToolbarButton
        title={t(plugin.messages?.edit ?? { id: 'Edit' })}
        icon={Pencil}
        onClick={() => show(true)}
      />
      <ToolbarButton
        title={t(plugin.messages?.delete ?? { id: 'Delete' })}
        icon={X}
        onClick={() => plugin.unwrapElement(editor)}
      />
    </>
  );
}

function ElementForm(props: PartProps): ReactNode {
  const { editor, plugin } = props;
  const t = useTranslate();
  const show = useShowForm(props);
  const stored = (plugin.getActiveElement(editor)?.[0].data ?? {}) as Record<string, unknown>;
  const [data, setData] = useState(stored);

  function closeWith(kept: typeof data): void {
    if (plugin.hasValue(kept)) plugin.insertElement(editor, kept);
    else plugin.unwrapElement(editor);
    show(false);
    ReactEditor.focus(editor);
  }

  const form = (schema: JsonSchema): ReactNode => (
    <InlineForm
      schema={schema}
      title={schema.title ?? plugin.title}
      formData={data}
      onChangeField={(id, value) => setData((before) => ({ ...before, [id]: value }))}
      headerActions={
        <>
          <IconButton icon={Check} label={t({ id: 'Save' })} onPress={() => closeWith(data)} />
          <IconButton icon={X} label={t({ id: 'Cancel' })} onPress={() => closeWith(stored)} />
        </>
      }
    />
  );
  return (
    <plugin.schemaProvider {...plugin} editor={editor} data={data}>
      {form}
    </plugin.schemaProvider>
  );
}

export function ElementSidebar(props: PartProps): ReactNode {
  const { editor, plugin } = props;
  const asked = useAppSelector((state) => state.slate_plugins[keyOf(props)]?.show_sidebar_editor);
  const Form = plugin.pluginEditor ?? ElementForm;
  return (
    <SidebarPopup open={!!asked && plugin.isActiveElement(editor)}>
      <Form {...plugin} {...props} />
    </SidebarPopup>
  );
}
