// `portico-cms/editing`: the public API for editors' screens. Import it only behind `lazyComponent`.

export { Button, LinkButton } from '../ui/kit/Button';
export { Checkbox } from '../ui/kit/Checkbox';
export { confirm } from '../ui/kit/confirm';
export { DataTable } from '../ui/kit/DataTable';
export { Dialog } from '../ui/kit/Dialog';
export { IconButton } from '../ui/kit/IconButton';
export { Menu, MenuItem } from '../ui/kit/Menu';
export { Screen } from '../ui/kit/Screen';
export { Select } from '../ui/kit/Select';
export { Tabs } from '../ui/kit/Tabs';
export { TextField } from '../ui/kit/TextField';
export { toast } from '../ui/kit/toast';

export { changeBlock } from '../content/operations/change-block';
export { cloneBlock } from '../content/operations/clone-block';
export { insertBlocks } from '../content/operations/insert-blocks';
export { moveBlocks } from '../content/operations/move-blocks';
export { newBlockId } from '../content/operations/new-block-id';
export { removeBlocks } from '../content/operations/remove-blocks';

export { useObjectBrowser } from '../forms/browser/use-object-browser';
export { Field } from '../forms/Field';
export { controlProps, FieldWrapper } from '../forms/FieldWrapper';
export { Form } from '../forms/Form';
export { FormDialog } from '../forms/FormDialog';
export { SchemaForm } from '../forms/SchemaForm';

export { type PanelProps, PanelScreen } from '../manage/admin/PanelScreen';

export { BlocksForm } from '../editor/canvas/BlocksForm';
export type { EditProps } from '../editor/canvas/edit-props';
export { RichTextEditor } from '../editor/richtext/RichTextEditor';
export { ToolbarButton } from '../editor/richtext/ToolbarButton';
export { BlockDataForm } from '../editor/sidebar/BlockDataForm';
export { BlockSettings } from '../editor/sidebar/BlockSettings';
export { SidebarPortal } from '../editor/sidebar/SidebarPortal';
