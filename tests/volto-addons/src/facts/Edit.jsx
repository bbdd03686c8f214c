import { InlineForm, SidebarPortal } from '@plone/volto/components';
import { useSelector } from 'react-redux';
import View from './View';

const schemaOf = (title, properties) => ({
  title,
  fieldsets: [{ id: 'default', title: 'Default', fields: Object.keys(properties) }],
  properties,
  required: [],
});

const schema = schemaOf('Facts', {
  facts: {
    title: 'Facts',
    widget: 'object_list_inline',
    schema: schemaOf('Fact', { text: { title: 'Fact' } }),
  },
  notes: {
    title: 'Notes',
    widget: 'object_list_popup',
    schema: schemaOf('Note', { text: { title: 'Note' } }),
  },
  picture: { title: 'Picture', widget: 'attachedimage' },
  options: { title: 'Options', widget: 'json' },
  source: { title: 'Source', widget: 'url' },
});

export default function Edit({ block, data, selected, onChangeBlock }) {
  const title = useSelector((state) => state.form.global.title);
  return (
    <>
      <p>Facts about {title}</p>
      <View data={data} />
      <SidebarPortal selected={selected}>
        <InlineForm
          schema={schema}
          block={block}
          formData={data}
          onChangeField={(id, value) => onChangeBlock(block, { ...data, [id]: value })}
        />
      </SidebarPortal>
    </>
  );
}
