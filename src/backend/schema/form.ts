import type { ContentType, FieldSet } from './field';

/** Lets fields that belong to no item, such as a user's or a panel's, be described and checked as a type's are. */
export function formOf(title: string, fields: FieldSet): ContentType {
  return {
    id: title,
    title,
    fields,
    layouts: [],
    folderish: false,
    workflow: false,
    versioned: false,
    addable: false,
  };
}
