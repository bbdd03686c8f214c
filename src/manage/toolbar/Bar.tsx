import './toolbar.css';
import { Ellipsis, Plus, Search } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { lazyComponent } from '../../code-splitting/lazy';
import { useAppLocation } from '../../router/navigation-context';
import { useBodyClass } from '../../rendering/render-context';
import { SlotRenderer } from '../../content/Slot';
import { keyName, shortcutLabel } from '../../editor/keys';
import { useInBrowser } from '../../editor/use-in-browser';
import { useTranslate } from '../../i18n/translate';
import { Button, LinkButton } from '../../ui/kit/Button';
import { IconButton } from '../../ui/kit/IconButton';
import { Menu, MenuSeparator } from '../../ui/kit/Menu';
import { Avatar } from '../parts/Avatar';
import { type Command, menuItems, present } from '../parts/RowMenu';
import { ItemNotices } from './ItemNotices';
import { StateMenu } from './StateMenu';
import { useAccountCommands } from './use-account-commands';
import { useItemCommands } from './use-item-commands';
import { useScreenCommands } from './use-screen-commands';
import { useTransitions } from './use-transitions';

const Palette = lazyComponent(() => import('./Palette'));

function usePalette(): [open: boolean, setOpen: (open: boolean) => void] {
  const [open, setOpen] = useState(false);
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (keyName(event) !== 'mod+k' || event.defaultPrevented) return;
      event.preventDefault();
      setOpen(true);
    }
    // What is typed right after the shortcut would be lost while the code loads.
    Palette.preload().catch(() => {});
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  }, []);
  return [open, setOpen];
}

function BarLink({ command, variant }: { command?: Command; variant: 'primary' | 'quiet' }): ReactNode {
  const { pathname } = useAppLocation();
  if (!command?.href) return null;
  return (
    <LinkButton
      href={command.href}
      icon={command.icon}
      variant={variant}
      aria-current={command.href === pathname ? 'page' : undefined}
    >
      <span className="toolbar-label">{command.label}</span>
    </LinkButton>
  );
}

export function Bar({ userName }: { userName: string }): ReactNode {
  const t = useTranslate();
  const { add, more, workingCopy, remove, dialog } = useItemCommands();
  const links = useScreenCommands('bar');
  const edit = links.find(({ href }) => href?.endsWith('/edit'));
  const otherLinks = links.filter((link) => link !== edit);
  const paletteOnly = useScreenCommands('palette');
  const transitions = useTransitions();
  const account = useAccountCommands();
  const [paletteOpen, setPaletteOpen] = usePalette();
  const inBrowser = useInBrowser();
  useBodyClass('has-toolbar');
  const additions = add.map((command) => ({
    ...command,
    label: t({ id: 'Add: {type}' }, { type: command.label }),
  }));
  const everything = present([
    ...links,
    ...additions,
    ...transitions.commands,
    ...more,
    ...workingCopy,
    remove,
    ...paletteOnly,
    ...account,
  ]);
  const sections = [more, workingCopy, present([remove])].filter((section) => section.length > 0);

  return (
    <nav className="toolbar" aria-label={t({ id: 'Toolbar' })}>
      <div className="toolbar-bar">
        <BarLink command={edit} variant="primary" />
        {add.length > 0 && (
          <Menu
            trigger={
              <Button variant="quiet" icon={Plus}>
                <span className="toolbar-label">{t({ id: 'Add' })}</span>
              </Button>
            }
          >
            {menuItems(add)}
          </Menu>
        )}
        {otherLinks.map((link) => (
          <BarLink key={link.href} command={link} variant="quiet" />
        ))}
        <StateMenu {...transitions} />
        <SlotRenderer name="toolbarActions" />
        {sections.length > 0 && (
          <Menu trigger={<IconButton icon={Ellipsis} label={t({ id: 'More' })} />}>
            {sections.map((section, index) => [
              index > 0 && <MenuSeparator key={index} />,
              menuItems(section),
            ])}
          </Menu>
        )}
        <Button variant="quiet" icon={Search} className="toolbar-search" onPress={() => setPaletteOpen(true)}>
          <span className="toolbar-label">{t({ id: 'Go to' })}</span>
          <kbd aria-hidden>{inBrowser ? shortcutLabel('Mod+K') : 'Ctrl+K'}</kbd>
        </Button>
        <Menu
          placement="bottom end"
          trigger={
            <Button
              variant="quiet"
              className="kit-icon-only"
              aria-label={t({ id: 'Account of {name}' }, { name: userName })}
            >
              <Avatar name={userName} />
            </Button>
          }
        >
          {menuItems(account)}
        </Menu>
      </div>
      <ItemNotices sentBack={transitions.sentBack} />
      {transitions.dialog}
      {dialog}
      {paletteOpen && <Palette commands={everything} onClose={() => setPaletteOpen(false)} />}
    </nav>
  );
}
