import './widgets.css';
import { ArrowUp, FolderOpen, X } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import type { Summary } from '../../api/types';
import { flattenToAppURL } from '../../api/urls';
import { useTranslate } from '../../i18n/translate';
import { Button } from '../../ui/kit/Button';
import { IconButton } from '../../ui/kit/IconButton';
import { ItemPicture } from '../browser/ItemPicture';
import type { BrowseOptions } from '../browser/options';
import { useObjectBrowser } from '../browser/use-object-browser';
import { FieldWrapper } from '../FieldWrapper';
import type { CoreWidgetProps } from '../types';
import { AddressInput } from './AddressInput';

type Picked = Partial<Summary> & { '@id': string };

export interface ObjectBrowserWidgetProps extends CoreWidgetProps<Picked | Picked[] | string> {
  /** `single` stores the item rather than a list of one. */
  return?: 'single' | 'multiple';
  /** The keys to store of each item, beside `@id` and `title`. Default: all. */
  selectedItemAttrs?: string[];
  allowExternals?: boolean;
}

function itemsOf(value: ObjectBrowserWidgetProps['value']): Picked[] {
  if (typeof value === 'string') return value ? [{ '@id': value }] : [];
  return [value ?? []].flat().filter((item) => item?.['@id']);
}

/** A schema can give each option at its top, or as Plone's classic widgets take it. */
function browseOptionsOf(props: ObjectBrowserWidgetProps, isSingle: boolean): BrowseOptions {
  const options = { ...props, ...(props.widgetOptions?.pattern_options as object) } as Record<
    string,
    unknown
  >;
  const limit = Number(options.maximumSelectionSize);
  const mode =
    props.mode === 'link' || props.mode === 'image'
      ? props.mode
      : isSingle || limit === 1
        ? 'link'
        : 'multiple';
  const { initialPath, selectableTypes, onlyFolderishSelectable } = options as Partial<BrowseOptions>;
  return {
    mode,
    title: props.title,
    initialPath,
    selectableTypes,
    onlyFolderishSelectable,
    maximum: limit > 0 ? limit : undefined,
  };
}

/** Items of the site: the target of a link, an image, or related items. */
export function ObjectBrowserWidget(props: ObjectBrowserWidgetProps): ReactNode {
  const { id, value, onChange, isDisabled, selectedItemAttrs, allowExternals } = props;
  const t = useTranslate();
  const browse = useObjectBrowser();
  const button = useRef<HTMLButtonElement>(null);
  const items = itemsOf(value);
  const isSingle = props.return === 'single' || props.factory === 'Relation Choice';
  const options = browseOptionsOf(props, isSingle);
  const kept = options.mode === 'multiple' ? items : [];
  const room = (options.maximum ?? Infinity) - kept.length;

  const store = (next: Picked[], item?: Picked): void =>
    onChange(id, isSingle ? (next[0] ?? null) : next, item);

  function add(picked: Picked[]): void {
    const keys = selectedItemAttrs && ['@id', 'title', ...selectedItemAttrs];
    const added = picked
      .filter((item) => !kept.some((other) => other['@id'] === item['@id']))
      .map((item) =>
        keys
          ? (Object.fromEntries(Object.entries(item).filter(([key]) => keys.includes(key))) as Picked)
          : item,
      );
    if (added.length > 0) store([...kept, ...added], picked[0]);
  }

  function remove(index: number): void {
    store(items.toSpliced(index, 1));
    button.current?.focus();
  }

  return (
    <FieldWrapper {...props} group>
      {items.length > 0 && (
        <ul className="form-items">
          {items.map((item, index) => {
            const path = flattenToAppURL(item['@id']);
            const title = item.title || path;
            const moveUp = (): void => store(items.toSpliced(index, 1).toSpliced(index - 1, 0, item));
            return (
              <li key={path}>
                <ItemPicture item={item} />
                <span className="form-file-name">
                  {title}
                  {title !== path && <small>{path}</small>}
                </span>
                {index > 0 && (
                  <IconButton
                    size="small"
                    icon={ArrowUp}
                    label={t({ id: 'Move {title} up' }, { title })}
                    isDisabled={isDisabled}
                    onPress={moveUp}
                  />
                )}
                <IconButton
                  size="small"
                  icon={X}
                  label={t({ id: 'Remove {title}' }, { title })}
                  isDisabled={isDisabled}
                  onPress={() => remove(index)}
                />
              </li>
            );
          })}
        </ul>
      )}
      <div className="form-line form-line-top">
        <Button
          ref={button}
          icon={FolderOpen}
          isDisabled={isDisabled}
          onPress={async () => add((await browse({ ...options, maximum: room })) ?? [])}
        >
          {t({ id: 'Browse' })}
        </Button>
        {allowExternals && !isDisabled && room > 0 && (
          <AddressInput
            onEnter={(address, item) =>
              add([item ?? { '@id': address, title: address.replace(/^\w+:(\/\/)?/, '') }])
            }
          />
        )}
      </div>
    </FieldWrapper>
  );
}
