import '../edit.css';
import { type ReactNode, useRef } from 'react';
import { BlockPreview } from '../../editor/canvas/BlockPreview';
import type { EditProps } from '../../editor/canvas/edit-props';
import { useBlockPath, useEditor, useFocusRequest } from '../../editor/context';
import { BlockSettings } from '../../editor/sidebar/BlockSettings';

/** The source while the block is selected, and the result while it is not. */
export function HtmlEdit(props: EditProps): ReactNode {
  const { data, block, selected, onChangeBlock } = props;
  const { store, t } = useEditor();
  const input = useRef<HTMLTextAreaElement>(null);
  const html = typeof data.html === 'string' ? data.html : '';
  useFocusRequest(store, useBlockPath(), (target) => {
    const isNew = target === 'start' && !html;
    if (isNew) input.current?.focus();
    return isNew;
  });

  if (!selected) return <BlockPreview {...props} />;
  return (
    <div className="block html-source">
      <textarea
        ref={input}
        dir="ltr"
        aria-label={t({ id: 'HTML' })}
        spellCheck={false}
        autoCapitalize="off"
        rows={Math.min(24, Math.max(5, html.split('\n').length + 1))}
        value={html}
        onChange={(event) => onChangeBlock(block, { ...data, html: event.target.value })}
      />
      <p>{t({ id: 'Scripts and unsafe markup are removed when the page is saved.' })}</p>
      <BlockSettings {...props} />
    </div>
  );
}
