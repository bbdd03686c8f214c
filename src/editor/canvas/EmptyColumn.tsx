import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../ui/kit/Button';
import { AddBlock } from '../chooser/AddBlock';
import { placeOf } from '../commands/add';
import { useBlockPath, useEditor } from '../context';
import { Placeholder } from './Placeholder';

export function EmptyColumn(): ReactNode {
  const editor = useEditor();
  const { t } = editor;
  const path = useBlockPath();
  return (
    <Placeholder>
      <AddBlock place={() => placeOf(editor, path)}>
        <Button icon={Plus}>{t({ id: 'Choose a block' })}</Button>
      </AddBlock>
    </Placeholder>
  );
}
