import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Summary } from '../../api/types';
import { flattenToAppURL, isInternalURL, joinPath, toHref } from '../../api/urls';
import { useTranslate } from '../../i18n/translate';
import { IconButton } from '../../ui/kit/IconButton';
import { FieldWrapper } from '../FieldWrapper';
import type { CoreWidgetProps } from '../types';
import { ImageInput } from './ImageInput';

/** An image on the site or elsewhere. It is stored as its address, or as the item where the field is a relation. */
export function ImageWidget(props: CoreWidgetProps<string | Summary | Summary[]>): ReactNode {
  const { id, value, onChange, isDisabled, factory } = props;
  const t = useTranslate();
  const [first] = [value].flat();
  const address = typeof first === 'string' ? first : first?.['@id'];
  const isItem = isInternalURL(address) && !address?.includes('/@@');
  const take = (picked: string, item?: Summary): void =>
    onChange(id, factory === 'Relation Choice' ? item : picked, item);
  return (
    <FieldWrapper {...props} group>
      {address ? (
        <div className="form-file">
          <img alt="" src={toHref(isItem ? joinPath(address, '@@images/image/preview') : address)} />
          <span className="form-file-name">{flattenToAppURL(address).split('/').at(-1)}</span>
          <IconButton
            size="small"
            icon={Trash2}
            label={t({ id: 'Remove image' })}
            isDisabled={isDisabled}
            onPress={() => onChange(id, null)}
          />
        </div>
      ) : (
        !isDisabled && <ImageInput onChange={take} />
      )}
    </FieldWrapper>
  );
}
