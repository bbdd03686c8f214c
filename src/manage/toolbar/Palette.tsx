import './palette.css';
import { Search } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Autocomplete, useFilter } from 'react-aria-components/Autocomplete';
import { Menu } from 'react-aria-components/Menu';
import { Dialog, Modal, ModalOverlay } from 'react-aria-components/Modal';
import { Input, TextField } from 'react-aria-components/TextField';
import { useHistory } from '../../router/navigation-context';
import { useTranslate } from '../../i18n/translate';
import { AriaLocale } from '../../ui/kit/AriaLocale';
import { MenuItem, MenuSection } from '../../ui/kit/Menu';
import { storedPath } from '../aliases/stored-path';
import type { Command } from '../parts/RowMenu';
import { useDestinations } from './use-destinations';

interface PaletteProps {
  commands: Command[];
  onClose(): void;
}

function Finder({ commands, onClose }: PaletteProps): ReactNode {
  const t = useTranslate();
  const history = useHistory();
  const { contains } = useFilter({ sensitivity: 'base' });
  const [text, setText] = useState('');
  const words = text.trim();
  const { pages, waiting, panels, searching, error } = useDestinations(words);
  const matching = (list: Command[]): Command[] =>
    list.filter(({ label }) => words.split(/\s+/).every((word) => contains(label, word)));
  const sections = [
    { title: t({ id: 'Actions' }), found: matching(commands), showPath: false },
    { title: t({ id: 'Pending review' }), found: waiting, showPath: true },
    { title: t({ id: 'Pages' }), found: pages, showPath: true },
    { title: t({ id: 'Site setup' }), found: words ? matching(panels) : [], showPath: false },
  ].filter(({ found }) => found.length > 0);

  function choose({ href, run }: Command): void {
    onClose();
    if (href) history.push(href);
    else run?.();
  }

  return (
    <Autocomplete inputValue={text} onInputChange={setText}>
      <TextField className="palette-field" aria-label={t({ id: 'Find a page or an action' })} autoFocus>
        <Search aria-hidden />
        <Input placeholder={t({ id: 'Find a page or an action' })} />
      </TextField>
      <Menu
        className="kit-list"
        aria-label={t({ id: 'Results' })}
        renderEmptyState={() =>
          searching ? t({ id: 'Loading' }) : (error ?? t({ id: 'Nothing matches your search.' }))
        }
      >
        {sections.map(({ title, found, showPath }) => (
          <MenuSection key={title} title={title}>
            {found.map((command) => {
              const id = [title, command.label, command.href].join(' ');
              return (
                <MenuItem
                  key={id}
                  id={id}
                  textValue={command.label}
                  icon={command.icon}
                  onAction={() => choose(command)}
                >
                  {command.label} {showPath && <small>{storedPath(command.href ?? '')}</small>}
                </MenuItem>
              );
            })}
          </MenuSection>
        ))}
      </Menu>
    </Autocomplete>
  );
}

export default function Palette(props: PaletteProps): ReactNode {
  const t = useTranslate();
  return (
    <AriaLocale>
      <ModalOverlay
        className="kit-backdrop palette-backdrop"
        isOpen
        isDismissable
        onOpenChange={props.onClose}
      >
        <Modal className="palette">
          <Dialog aria-label={t({ id: 'Go to' })}>
            <Finder {...props} />
          </Dialog>
        </Modal>
      </ModalOverlay>
    </AriaLocale>
  );
}
