import type { ReactNode } from 'react';
import { useIntl } from 'react-intl';
import type { FieldSchema } from '../../api/types';
import { lazyComponent } from '../../code-splitting/lazy';
import { blockConfigOf } from '../../content/load-blocks';
import { BlockSequence } from '../../content/RenderBlocks';
import { config } from '../../registry/config';
import type { AnyComponent, BlockViewProps } from '../../registry/types';
import { cx } from '../../ui/cx';
import { getVocabFromField, getVocabFromHint, getVocabName } from '../helpers/vocabularies';

const FieldView = lazyComponent(() => import('./FieldView'));

interface ValueViewProps {
  field: { id: string; widget: string; type: string };
  value: unknown;
  className?: string;
  /** Shows a text in its own way. */
  children?: unknown;
}

function ValueView({ field, value, className, children }: ValueViewProps): ReactNode {
  if (value == null || value === '') return null;
  const Tag = field.widget === 'title' ? 'h1' : typeof value === 'object' ? 'div' : 'span';
  const isOwn = typeof children === 'function' && typeof value === 'string';
  return (
    <Tag className={cx(className, field.widget, 'widget')}>
      {isOwn ? children(value) : <FieldView field={field} value={value} />}
    </Tag>
  );
}

const byKind = new Map<string, AnyComponent>();

/** The component that shows a field's `value` on a page. Equal fields get the same one, so that it stays mounted. */
export function getWidgetView(field: FieldSchema & { id?: string }): AnyComponent {
  const { id = '', widget = '', type = '' } = field;
  const { views } = config.widgets;
  const vocabulary = getVocabName(getVocabFromField(field) || getVocabFromHint(field) || '') ?? '';
  const byVocabulary = (views as { vocabulary?: typeof views.id }).vocabulary?.[vocabulary];
  const registered = views.id[id] ?? views.widget[widget] ?? byVocabulary ?? views.type[type];
  if (registered) return registered;
  const kind = `${widget} ${type}`;
  if (!byKind.has(kind))
    byKind.set(kind, (props) => <ValueView {...props} field={{ id: '', widget, type }} />);
  return byKind.get(kind)!;
}

/** The view of a block that has only a schema: its fields. */
export function DefaultBlockView({
  id: block,
  data,
  blocksConfig,
  className,
  style,
}: BlockViewProps): ReactNode {
  const intl = useIntl();
  const known = blockConfigOf(data['@type'], blocksConfig) ?? blockConfigOf(data['@type']);
  // A theme's renderer also falls back on this for a type that it does not know.
  if (!known)
    return <BlockSequence content={{ blocks: { [block]: data }, blocks_layout: { items: [block] } }} />;
  const declared = known.blockSchema;
  const schema = typeof declared === 'function' ? declared({ intl, data, formData: data }) : declared;
  const ids = schema?.fieldsets.flatMap(({ fields }) => fields).filter((id) => data[id] != null) ?? [];
  return (
    <dl className={cx('block', className)} style={style}>
      {ids.map((id) => (
        <div key={id}>
          <dt>{schema?.properties[id]?.title}</dt>
          <dd>
            <FieldView field={{ ...schema?.properties[id], id }} value={data[id]} />
          </dd>
        </div>
      ))}
    </dl>
  );
}
