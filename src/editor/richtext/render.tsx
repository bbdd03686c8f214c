import { createContext, type ReactElement, type ReactNode, useContext } from 'react';
import type { RenderElementProps, RenderLeafProps } from 'slate-react';
import { cx } from '../../ui/cx';
import { MARKS } from './format';
import { isList } from './nodes';
import { slateSettings } from './read-settings';

const InListContext = createContext(false);

/** What elements get as `extras`. */
export const ExtrasContext = createContext<Record<string, unknown>>({});

function EditableElement({ element, attributes, children }: RenderElementProps): ReactNode {
  const inList = useContext(InListContext);
  const extras = useContext(ExtrasContext);
  const { elements } = slateSettings();
  const Element = Object.hasOwn(elements, element.type) ? elements[element.type] : undefined;
  if (!Element) {
    const Tag = attributes['data-slate-inline'] ? 'span' : 'div';
    return <Tag {...attributes}>{children}</Tag>;
  }
  const own = { ...attributes, className: cx(element.styleName as string | undefined) };
  const shown = (
    <Element element={element} attributes={own} mode="edit" extras={extras}>
      {children}
    </Element>
  );
  if (!isList(element)) return shown;
  // A sublist is stored beside its item, but HTML allows only items in a list.
  return <InListContext value>{inList ? <li className="sublist">{shown}</li> : shown}</InListContext>;
}

export const renderElement = (props: RenderElementProps): ReactElement => <EditableElement {...props} />;

export function renderLeaf({ leaf, attributes, children }: RenderLeafProps): ReactElement {
  let content: ReactNode = children;
  for (const [mark, wrap] of Object.entries(slateSettings().leafs)) {
    if (leaf[mark]) content = wrap({ children: content });
  }
  for (const Tag of MARKS.toReversed() as Array<'em'>) if (leaf[Tag]) content = <Tag>{content}</Tag>;
  const styles = Object.keys(leaf).map((mark) => !!leaf[mark] && mark.startsWith('style-') && mark.slice(6));
  return (
    <span {...attributes} className={cx(...styles)}>
      {content}
    </span>
  );
}
