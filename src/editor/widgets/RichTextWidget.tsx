import { CodeXml, Type } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import type { RichText } from '../../api/types';
import { controlProps, FieldWrapper } from '../../forms/FieldWrapper';
import { useTranslate } from '../../i18n/translate';
import type { WidgetProps } from '../../registry/types';
import { Button } from '../../ui/kit/Button';
import { fromHtml } from '../paste/from-html';
import { toEditable, toStored } from '../richtext/format';
import { isBlank } from '../richtext/nodes';
import { toHtml } from '../richtext/to-html';
import type { TextElement } from '../richtext/types';
import { useInBrowser } from '../use-in-browser';
import { isEditableHtml } from './editable-html';
import { TextField } from './TextField';

/** Longer HTML is edited as source. */
const MAX_LENGTH = 200_000;

/** An HTML field. Markup that the editor cannot hold, such as a table, is edited as source so that none is lost. */
export function RichTextWidget(props: WidgetProps<RichText | string>): ReactNode {
  const { id, value, onChange } = props;
  const t = useTranslate();
  const html = (typeof value === 'string' ? value : value?.data) ?? '';
  const isHtml = typeof value === 'string' || (value?.['content-type'] ?? 'text/html') === 'text/html';
  const [wantsSource, setWantsSource] = useState(false);
  // The server has no HTML parser.
  const inBrowser = useInBrowser();
  const read = useRef<{ html: string; nodes: TextElement[] | null }>(undefined);
  if (inBrowser && read.current?.html !== html) {
    const editable = isHtml && html.length <= MAX_LENGTH && isEditableHtml(html);
    read.current = { html, nodes: editable ? toStored(fromHtml(html)) : null };
  }
  const nodes = read.current?.nodes;

  function store(data: string): void {
    if (typeof value === 'string') onChange(id, data);
    else onChange(id, data ? { 'content-type': 'text/html', encoding: 'utf-8', ...value, data } : null);
  }
  function onText(typed: TextElement[]): void {
    read.current = { html: isBlank(typed) ? '' : toHtml(toEditable(typed)), nodes: typed };
    store(read.current.html);
  }

  return (
    <FieldWrapper {...props}>
      {nodes && !wantsSource ? (
        <TextField field={props} value={nodes} onChange={onText} />
      ) : (
        <div className="richtext-field">
          <textarea
            {...controlProps(props)}
            dir="ltr"
            rows={10}
            spellCheck={false}
            disabled={props.isDisabled}
            value={html}
            onChange={(event) => {
              setWantsSource(true);
              store(event.target.value);
            }}
          />
        </div>
      )}
      {nodes && (
        <div>
          <Button
            variant="quiet"
            size="small"
            icon={wantsSource ? Type : CodeXml}
            onPress={() => setWantsSource(!wantsSource)}
          >
            {wantsSource ? t({ id: 'Edit as text' }) : t({ id: 'Edit as HTML' })}
          </Button>
        </div>
      )}
      {nodes === null && (
        <p className="kit-help">{t({ id: 'This text has formatting that can only be edited as HTML.' })}</p>
      )}
    </FieldWrapper>
  );
}
