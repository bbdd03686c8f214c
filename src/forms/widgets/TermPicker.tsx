import '../../ui/kit/overlay.css';
import './widgets.css';
import { ChevronDown } from 'lucide-react';
import {
  type ContextType,
  type KeyboardEvent,
  type ReactNode,
  type Ref,
  useContext,
  useImperativeHandle,
  useRef,
  useState,
} from 'react';
import {
  Button,
  ComboBox,
  ComboBoxStateContext,
  Input,
  ListBox,
  ListBoxItem,
  ListBoxLoadMoreItem,
  Popover,
} from 'react-aria-components/ComboBox';
import { Group } from 'react-aria-components/Group';
import type { Term } from '../../api/types';
import { useTranslate } from '../../i18n/translate';
import type { ControlProps } from '../FieldWrapper';
import { type TermSource, useTerms } from './terms';

export interface TermPickerProps {
  control: ControlProps;
  source: TermSource;
  onPick(term: Term): void;
  /** What the input shows while nothing is typed. */
  text?: string;
  /** Tokens to leave out. */
  taken?: string[];
  /** Whether typed text can become a term. */
  creatable?: boolean;
  isDisabled?: boolean;
  placeholder?: string;
}

type ListState = ContextType<typeof ComboBoxStateContext>;

/** The list opens on typing or a click, and not, as it would by itself, when a pick empties the input. */
function Control({ list, placeholder }: { list: Ref<ListState>; placeholder?: string }): ReactNode {
  const state = useContext(ComboBoxStateContext);
  useImperativeHandle<ListState, ListState>(list, () => state);
  const open = (): void => void (state?.isOpen || state?.open(null, 'manual'));
  return <Input className="kit-input" placeholder={placeholder} onInput={open} onClick={open} />;
}

/** An input that searches a list of terms, and loads more of a long one as it is scrolled. */
export function TermPicker(props: TermPickerProps): ReactNode {
  const { control, source, onPick, text = '', taken = [], creatable, isDisabled, placeholder } = props;
  const t = useTranslate();
  const list = useRef<ListState>(null);
  const [typed, setTyped] = useState<string>();
  const [wanted, setWanted] = useState(false);
  const query = typed?.trim() ?? '';
  const { terms, loading, error, loadMore } = useTerms(source, query, wanted);
  const hasList = !!(source.choices ?? source.vocabulary);

  const exact = terms.find(({ title }) => title === query);
  const created = creatable && query && !exact ? { token: query, title: query } : undefined;
  const offered = [...terms, ...(created ? [created] : [])].filter(
    (term, index, all) =>
      !taken.includes(term.token) && all.findIndex(({ token }) => token === term.token) === index,
  );

  function pick(term: Term | undefined): void {
    setTyped(undefined);
    list.current?.setOpen(false);
    if (term && !taken.includes(term.token)) onPick(term);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const isOnOption = (event.target as Element).hasAttribute('aria-activedescendant');
    if (event.key === 'Escape') setTyped(undefined);
    if (event.key !== 'Enter' || event.nativeEvent.isComposing || isOnOption || !query) return;
    event.preventDefault();
    pick(exact ?? created ?? offered[0]);
  }

  return (
    <ComboBox
      id={control.id}
      aria-labelledby={`${control.id}-label`}
      aria-describedby={control['aria-describedby']}
      isInvalid={control['aria-invalid']}
      isRequired={control['aria-required']}
      isDisabled={isDisabled}
      validationBehavior="aria"
      className="form-grow"
      menuTrigger="manual"
      allowsEmptyCollection={hasList}
      items={offered}
      value={null}
      onChange={(key) => key !== null && pick(offered.find(({ token }) => token === key))}
      inputValue={typed ?? text}
      onInputChange={setTyped}
      onOpenChange={() => setWanted(true)}
      onKeyDown={onKeyDown}
      // A word that was typed and never confirmed is still meant.
      onBlur={() => pick(query ? (exact ?? created) : undefined)}
    >
      <Group className="form-picker" role="presentation">
        <Control list={list} placeholder={placeholder} />
        {hasList && (
          <Button>
            <ChevronDown aria-hidden />
          </Button>
        )}
      </Group>
      <Popover className="kit-popover form-picker-list" offset={4} maxHeight={300}>
        <ListBox
          className="kit-list"
          renderEmptyState={() => error ?? (loading ? t({ id: 'Loading' }) : t({ id: 'No results' }))}
        >
          {offered.map((term) => (
            <ListBoxItem key={term.token} id={term.token} textValue={term.title} className="kit-option">
              {term === created ? t({ id: 'Add “{text}”' }, { text: query }) : term.title}
            </ListBoxItem>
          ))}
          {loadMore && <ListBoxLoadMoreItem onLoadMore={loadMore} />}
        </ListBox>
      </Popover>
    </ComboBox>
  );
}
