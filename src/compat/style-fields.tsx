import type { ReactNode } from 'react';
import type { BlockData, BlocksContainer } from '../api/types';
import { useTranslate } from '../i18n/translate';
import { config } from '../registry/config';
import type { WidgetProps } from '../registry/types';
import { AlignWidget } from './components/widgets';
import { findStyleByName, type StyleDefinition } from './helpers/blocks';

const WIDTHS = ['narrow', 'default', 'layout', 'full'].map((name) => ({
  name,
  style: { '--block-width': name === 'full' ? 'unset' : `var(--${name}-container-width)` },
}));

const ALIGNMENTS = ['left', 'center', 'right'].map((name) => ({
  name,
  style: { '--block-alignment': `var(--align-${name})` },
}));

/** Shows styles that are stored as their custom properties by their names. */
function StyleChoice({ definitions, ...props }: WidgetProps & { definitions: StyleDefinition[] }): ReactNode {
  const t = useTranslate();
  const offered = (props.filterActions as string[] | undefined) ?? definitions.map(({ name }) => name);
  const stored = definitions.find(({ style }) => JSON.stringify(style) === JSON.stringify(props.value));
  return (
    <AlignWidget
      {...props}
      actions={offered}
      actionsInfoMap={{ default: [undefined, t({ id: 'Default' })], layout: [undefined, t({ id: 'Wide' })] }}
      value={stored?.name ?? props.value}
      isDisabled={props.isDisabled || props.disabled}
      onChange={(id: string, name: string) => props.onChange(id, findStyleByName(definitions, name))}
    />
  );
}

export const BlockWidthWidget = (props: WidgetProps): ReactNode => (
  <StyleChoice {...props} definitions={WIDTHS} />
);

export const BlockAlignmentWidget = (props: WidgetProps): ReactNode => (
  <StyleChoice {...props} definitions={ALIGNMENTS} />
);

/** The custom properties of styles that are stored by name, from the `styleFieldDefinition` utility of each field. */
export function namedStyles(args: { data: BlockData; container: BlocksContainer }): object {
  const found = Object.entries(args.data.styles ?? {}).map(([name, value]) => {
    const { method } = config.getUtility({ type: 'styleFieldDefinition', name });
    return method && findStyleByName(method(args), value);
  });
  return Object.assign({}, ...found);
}
