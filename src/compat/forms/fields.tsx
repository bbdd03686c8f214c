import type { ReactNode } from 'react';
import { Field as SchemaField } from '../../forms/Field';
import type { CoreWidgetProps } from '../../forms/types';
import { ImageInput as ImageSources } from '../../forms/widgets/ImageInput';
import { AriaLocale } from '../../ui/kit/AriaLocale';

export function Field(props: CoreWidgetProps): ReactNode {
  return (
    <AriaLocale>
      <SchemaField {...props} />
    </AriaLocale>
  );
}

export function ImageInput({ id, onChange }: CoreWidgetProps<string>): ReactNode {
  return <ImageSources onChange={(address, item) => onChange(id, address, item)} />;
}
