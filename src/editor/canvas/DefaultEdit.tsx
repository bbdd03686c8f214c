import { Puzzle } from 'lucide-react';
import type { ReactNode } from 'react';
import { blockConfigOf } from '../../content/load-blocks';
import { useTranslate } from '../../i18n/translate';
import { BlockSettings } from '../sidebar/BlockSettings';
import { BlockPreview } from './BlockPreview';
import type { EditProps } from './edit-props';
import { Placeholder } from './Placeholder';

/** The edit side of a block that has none: its view, and a form for its schema. */
export function DefaultEdit(props: EditProps): ReactNode {
  const t = useTranslate();
  if (!blockConfigOf(props.type, props.blocksConfig)) {
    const values = { type: String(props.type) };
    return (
      <Placeholder icon={Puzzle} isNote>
        {t({ id: 'No installed add-on edits “{type}” blocks. This one is saved as it is.' }, values)}
      </Placeholder>
    );
  }
  return (
    <>
      <BlockPreview {...props} />
      {props.editable !== false && <BlockSettings {...props} />}
    </>
  );
}
