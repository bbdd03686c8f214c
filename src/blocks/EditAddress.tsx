import './edit.css';
import { FolderOpen, type LucideIcon } from 'lucide-react';
import { type ReactNode, useId, useState } from 'react';
import { Placeholder } from '../editor/canvas/Placeholder';
import { useBlockPath, useEditor, useFocusRequest } from '../editor/context';
import { isComposing } from '../editor/keys';
import { useTakenOnSave } from '../forms/unfinished';
import { Button } from '../ui/kit/Button';
import { TextField } from '../ui/kit/TextField';

interface EditAddressProps {
  icon: LucideIcon;
  label: string;
  hint: string;
  /** The address to store for what was typed, if it is of any use. */
  read(typed: string): string | undefined;
  onAddress(address: string): void;
  /** Offers the site's own items too. */
  browsable?: boolean;
}

/** The empty state of a block that embeds something by its address. */
export function EditAddress({ icon, label, hint, read, onAddress, browsable }: EditAddressProps): ReactNode {
  const { store, t, browse } = useEditor();
  const path = useBlockPath();
  const id = useId();
  const [typed, setTyped] = useState('');
  const [refused, setRefused] = useState(false);
  useFocusRequest(store, path, (target) => {
    if (target === 'start') document.getElementById(id)?.focus();
    return target === 'start';
  });

  function take(address: string | undefined): void {
    if (!address) return setRefused(true);
    store.select(path, 'block');
    onAddress(address);
  }
  useTakenOnSave(() => {
    if (!typed.trim()) return true;
    const address = read(typed.trim());
    if (address) onAddress(address);
    else document.getElementById(id)?.focus();
    setRefused(!address);
    return !!address;
  });
  async function pick(): Promise<void> {
    const [item] = (await browse({ mode: 'link', selectableTypes: ['File'] })) ?? [];
    if (item) take(item['@id']);
  }

  return (
    <Placeholder icon={icon}>
      <div className="embed-address">
        <TextField
          id={id}
          label={label}
          hideLabel
          inputMode="url"
          placeholder={label}
          description={hint}
          error={refused ? `${t({ id: 'This address cannot be embedded.' })} ${hint}` : undefined}
          value={typed}
          onChange={(text) => {
            setTyped(text);
            setRefused(false);
          }}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || isComposing(event.nativeEvent)) return;
            event.preventDefault();
            take(read(typed.trim()));
          }}
        />
        <Button variant="primary" onPress={() => take(read(typed.trim()))}>
          {t({ id: 'Embed' })}
        </Button>
        {browsable && (
          <Button icon={FolderOpen} onPress={pick}>
            {t({ id: 'Browse' })}
          </Button>
        )}
      </div>
    </Placeholder>
  );
}
