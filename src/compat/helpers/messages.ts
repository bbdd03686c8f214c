import { defineMessages } from 'react-intl';

/** The common labels that add-ons borrow, under Volto's keys. */
export const messages = defineMessages({
  add: { id: 'Add', defaultMessage: 'Add' },
  back: { id: 'Back', defaultMessage: 'Back' },
  cancel: { id: 'Cancel', defaultMessage: 'Cancel' },
  delete: { id: 'Delete', defaultMessage: 'Delete' },
  edit: { id: 'Edit', defaultMessage: 'Edit' },
  error: { id: 'Error', defaultMessage: 'Error' },
  no: { id: 'No', defaultMessage: 'No' },
  required: { id: 'Required', defaultMessage: 'Required' },
  save: { id: 'Save', defaultMessage: 'Save' },
  success: { id: 'Done', defaultMessage: 'Done' },
  updated: { id: 'Saved', defaultMessage: 'Saved' },
  yes: { id: 'Yes', defaultMessage: 'Yes' },
});
