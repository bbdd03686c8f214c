import { createContext, type ReactNode, useContext, useEffect } from 'react';
import { useNavigation } from '../../router/navigation-context';
import { useEditor } from '../../editor/context';
import type { EditorStore, SidebarTab } from '../../editor/store/types';
import { focusField } from '../../forms/focus';
import type { Store } from '../../registry/types';
import { FormPart } from '../components/form-parts';
import { setFormData, setSidebarTab, setUIState } from '../store/actions';

/** True in an editor for one field. `state.form` is the page's, and that editor's blocks would replace the page's there. */
export const EmbeddedEditorContext = createContext(false);

const TABS: SidebarTab[] = ['page', 'block', 'outline'];

/** Keeps the two stores in step. What one side has written is not written back to it. */
function mirror(editor: EditorStore, app: Store): () => void {
  let writing = false;
  let seen = app.getState();

  function toApp(): void {
    const { data, selection, tab } = editor.getState();
    const { form, sidebar } = app.getState();
    const selected = selection && (selection.parent[0] ?? selection.ids.at(-1));
    writing = true;
    if (data !== form.global) app.dispatch(setFormData(data));
    if (selected !== form.ui.selected) app.dispatch(setUIState({ selected }));
    if (tab !== TABS[sidebar.tab]) app.dispatch(setSidebarTab(TABS.indexOf(tab)));
    writing = false;
  }

  function toEditor(): void {
    const before = seen;
    const { form, sidebar } = (seen = app.getState());
    if (writing) return;
    if (form.global !== before.form.global) editor.replace(form.global);
    if (form.ui.selected !== before.form.ui.selected) editor.select(form.ui.selected);
    if (sidebar !== before.sidebar) editor.showTab(TABS[sidebar.tab] ?? 'page');
    if (sidebar.focus && sidebar.focus !== before.sidebar.focus)
      focusField(document.body, sidebar.focus.field);
  }

  const stops = [app.subscribe(toEditor), editor.subscribe(toApp)];
  toApp();
  return () => {
    for (const stop of stops) stop();
    app.dispatch(setFormData({}));
  };
}

/** Shows add-ons the page that is being edited as `state.form`, and carries out their changes to it. */
export function FormStateBridge(): ReactNode {
  const { store } = useEditor();
  const { liveStore } = useNavigation();
  const isEmbedded = useContext(EmbeddedEditorContext);
  useEffect(() => (isEmbedded ? undefined : mirror(store, liveStore)), [store, liveStore, isEmbedded]);
  // Ahead of need, or settings would appear late. A failure is reported where they are shown.
  useEffect(() => void FormPart.preload().catch(() => {}), []);
  return null;
}
