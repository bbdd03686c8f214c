import type { IntlShape } from 'react-intl';
import { blockConfigOf } from '../content/load-blocks';
import { walkBlocks } from '../content/tree';
import { validate } from '../forms/validate';
import { reportError } from '../registry/report-error';
import { schemaDefaults } from './schema/defaults';
import { enhancedSchemaOf } from './schema/enhance';
import type { EditorData } from './store/types';

export interface BlockError {
  path: string[];
  field: string;
  /** The field's title. */
  label: string;
  /** What the field held. */
  value: unknown;
  message: string;
}

/** What the blocks' schemas object to, in reading order. Blocks that `saved` has too are left alone. */
export function validateBlocks(data: EditorData, intl: IntlShape, saved?: EditorData): BlockError[] {
  const untouched = new Set<unknown>();
  walkBlocks(saved, (_id, block) => untouched.add(block));
  const errors: BlockError[] = [];
  walkBlocks(data, (id, block, ancestors) => {
    if (untouched.has(block)) return;
    const path = [...ancestors.map(([outer]) => outer), id];
    try {
      const schema = enhancedSchemaOf(blockConfigOf(block['@type']), block, intl);
      for (const [field, messages] of Object.entries(
        validate(schema, { ...schemaDefaults(schema), ...block }, intl),
      )) {
        const label = schema.properties[field]?.title ?? field;
        errors.push({ path, field, label, value: block[field], message: messages.join(' ') });
      }
    } catch (error) {
      // A schema that throws must not keep the page from being saved.
      reportError(error);
    }
  });
  return errors;
}
