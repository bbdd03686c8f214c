import type { ReactNode } from 'react';
import type { CoreWidgetProps } from '../types';
import { type FileValue, FileWidget } from './FileWidget';

const STORED = /^filenameb64:([^;]*);datab64:(.*)$/s;

const toBase64 = (text: string): string => btoa(String.fromCharCode(...new TextEncoder().encode(text)));

function decode(value: string | null | undefined): FileValue | null {
  const [, name = '', data] = STORED.exec(value ?? '') ?? [];
  if (!data) return null;
  const filename = new TextDecoder().decode(Uint8Array.from(atob(name), (char) => char.charCodeAt(0)));
  // Browsers recognise every other image format by its bytes.
  return { filename, data, 'content-type': /\.svg$/i.test(filename) ? 'image/svg+xml' : 'image/png' };
}

/** An image in a setting, such as the site's logo. Plone keeps its name and its bytes in one string. */
export function RegistryImageWidget(props: CoreWidgetProps<string>): ReactNode {
  const change = (id: string, file?: FileValue | null): void =>
    props.onChange(id, file ? `filenameb64:${toBase64(file.filename ?? '')};datab64:${file.data}` : null);
  return <FileWidget {...props} factory="Image" value={decode(props.value)} onChange={change} />;
}
