import { IndentDecrease, IndentIncrease, Link, Pencil, Unlink } from 'lucide-react';
import type { ReactNode } from 'react';
import { Editor, Element } from 'slate';
import { useSlate } from 'slate-react';
import { Guard } from '../../rendering/Guard';
import { useTranslate } from '../../i18n/translate';
import type { AnyComponent } from '../../registry/types';
import { currentLine, shiftItems } from './line-commands';
import { linkAt, removeLink, urlOf } from './links';
import { slateSettings } from './read-settings';
import { ToolbarButton } from './ToolbarButton';
import { TOOLS } from './tools';

/** The named buttons, from add-ons or the core. */
export function FormatTools({ names, onLink }: { names: string[]; onLink(): void }): ReactNode {
  const editor = useSlate();
  const t = useTranslate();
  const buttons = names.map((name, index) => {
    const [Own, tool] = [slateSettings().buttons[name], TOOLS[name]];
    if (Own)
      return (
        <Guard key={index}>
          <Own editor={editor} />
        </Guard>
      );
    if (name === 'separator') return <span key={index} className="text-tool-gap" />;
    if (name === 'link') {
      return (
        <ToolbarButton
          key={index}
          label={t({ id: 'Link' })}
          shortcut="Mod+K"
          active={!!linkAt(editor)}
          onPress={onLink}
        >
          <Link aria-hidden />
        </ToolbarButton>
      );
    }
    return (
      tool && (
        <ToolbarButton
          key={index}
          label={t({ id: tool.title })}
          shortcut={tool.shortcut}
          active={tool.isActive?.(editor)}
          onPress={() => tool.apply(editor)}
        >
          <tool.icon aria-hidden />
        </ToolbarButton>
      )
    );
  });
  return (
    <>
      {buttons}
      {!!currentLine(editor)?.lists.length && (
        <>
          <span className="text-tool-gap" />
          <ToolbarButton
            label={t({ id: 'Outdent' })}
            shortcut="Shift+Tab"
            onPress={() => shiftItems(editor, -1)}
          >
            <IndentDecrease aria-hidden />
          </ToolbarButton>
          <ToolbarButton label={t({ id: 'Indent' })} shortcut="Tab" onPress={() => shiftItems(editor, 1)}>
            <IndentIncrease aria-hidden />
          </ToolbarButton>
        </>
      )}
    </>
  );
}

/** The components that add-ons want shown for where the caret is. */
export function addonToolsAt(editor: Editor): AnyComponent[] {
  const { contextToolbarButtons, elementToolbarButtons } = slateSettings();
  const around = [...Editor.nodes(editor, { match: (node) => Element.isElement(node) })];
  return [...contextToolbarButtons, ...around.flatMap(([node]) => elementToolbarButtons[node.type] ?? [])];
}

/** The buttons for the link, footnote or other element that the caret is in. */
export function CaretTools({ onLink }: { onLink(): void }): ReactNode {
  const editor = useSlate();
  const t = useTranslate();
  const link = linkAt(editor)?.[0];
  return (
    <>
      {link && (
        <>
          <span className="text-tool-address">{urlOf(link)}</span>
          <ToolbarButton label={t({ id: 'Edit link' })} shortcut="Mod+K" onPress={onLink}>
            <Pencil aria-hidden />
          </ToolbarButton>
          <ToolbarButton label={t({ id: 'Remove link' })} onPress={() => removeLink(editor)}>
            <Unlink aria-hidden />
          </ToolbarButton>
        </>
      )}
      {addonToolsAt(editor).map((Tool, index) => (
        <Guard key={index}>
          <Tool editor={editor} />
        </Guard>
      ))}
    </>
  );
}
