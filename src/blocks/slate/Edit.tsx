import { type ReactNode, useState } from 'react';
import { flushSync } from 'react-dom';
import { isPinned } from '../../editor/block-info';
import type { EditProps } from '../../editor/canvas/edit-props';
import { useTranslate } from '../../i18n/translate';
import { BlockSettings } from '../../editor/sidebar/BlockSettings';
import { plainText } from '../../content/rich-text/nodes';
import { RichText } from '../../content/rich-text/RichText';
import { useNearScreen } from '../../editor/canvas/use-near-screen';
import { useBlockPath, useEditor } from '../../editor/context';
import { slateSettings } from '../../editor/richtext/read-settings';
import { RichTextEditor } from '../../editor/richtext/RichTextEditor';
import { joinText, pasteIntoText, storeText } from '../../editor/text-block/commands';
import { useSlashMenu } from '../../editor/text-block/use-slash-menu';
import { cx } from '../../ui/cx';

/** So many blocks may be on the first screen, and start with their editors. */
const FIRST_SCREEN = 20;

function LiveText(props: EditProps): ReactNode {
  const { data, selected, className, style } = props;
  const t = useTranslate();
  const editor = useEditor();
  const path = useBlockPath();
  // The chosen block takes this one's place.
  const slash = useSlashMenu(editor, path, data.value, selected && !isPinned(data));
  return (
    <RichTextEditor
      value={data.value}
      selected={selected}
      blockProps={props}
      extensions={slateSettings().textblockExtensions}
      placeholder={(data.placeholder as string | undefined) || t({ id: 'Write, or type / to add a block' })}
      attributes={{ className, style, ...slash.attributes }}
      onKeyDown={slash.onKeyDown}
      onChange={(value, change) => {
        slash.onText(value);
        storeText(editor, path, value, change);
      }}
      host={{
        onBreak: slash.choose,
        onDeleteEdge: (_text, step) => joinText(editor, path, step),
        onPaste: (text, pasted) => pasteIntoText(editor, path, text, pasted),
      }}
    >
      {slash.menu}
    </RichTextEditor>
  );
}

/** A text that a container keeps in its own data and renders itself. It is no block of the canvas, so Enter stays in it. */
function HeldText(props: EditProps): ReactNode {
  const { block, data, selected, onChangeBlock } = props;
  const t = useTranslate();
  return (
    <RichTextEditor
      value={data.value}
      selected={selected}
      blockProps={props}
      placeholder={t({ id: 'Text' })}
      onChange={(value) => onChangeBlock(block, { ...data, value, plaintext: plainText(value) })}
    />
  );
}

export function SlateEdit(props: EditProps): ReactNode {
  return useBlockPath().at(-1) === props.block ? <CanvasText {...props} /> : <HeldText {...props} />;
}

function CanvasText(props: EditProps): ReactNode {
  const { data, selected, className, style, metadata } = props;
  const { store } = useEditor();
  const path = useBlockPath();
  const near = useNearScreen(props.blockNode, props.index < FIRST_SCREEN);
  // After a jump, a click can come before the next frame.
  const [pointedAt, setPointedAt] = useState(false);
  if (near || selected || pointedAt) {
    return (
      <>
        <LiveText {...props} />
        <BlockSettings {...props} />
      </>
    );
  }
  return (
    <div
      className={cx('rich-text text-input', className)}
      style={style}
      tabIndex={0}
      onPointerOver={() => flushSync(() => setPointedAt(true))}
      onFocus={() => store.select(path, 'start')}
    >
      {data.value ? <RichText value={data.value} extras={{ metadata }} /> : <p />}
    </div>
  );
}
