export { RichTextWidget } from './RichTextWidget';
export { SlateWidget } from './SlateWidget';
