/** @jest-environment jsdom */
import { render, screen } from '@testing-library/react';
import { applyDefaults } from '../config';
import { defineBlock, loadBlockEditing } from '../content/define-block';
import { getIntl } from '../i18n/intl';

const argsOf = (data) => ({ intl: getIntl('en'), data, formData: data });

test('a core block has its settings before any editing code has loaded', () => {
  const { image, listing } = applyDefaults().blocks.blocksConfig as any;
  expect(image.blockSchema(argsOf({ url: '/a' })).fieldsets[0].fields).toContain('alt');
  expect(listing.blockSchema(argsOf({})).properties).toHaveProperty('querystring');
});

test('event details are offered on events alone', () => {
  const { restricted } = applyDefaults().blocks.blocksConfig.eventMetadata as any;
  expect(restricted({ contentType: 'Document' })).toBe(true);
  expect(restricted({ contentType: 'Event' })).toBe(false);
});

test('every core block has an edit side and an icon', async () => {
  for (const { id, edit, icon } of Object.values<any>(applyDefaults().blocks.blocksConfig)) {
    expect([id, !!(await edit.preload()), !!(await icon.preload())]).toEqual([id, true, true]);
  }
});

test('an editing module is loaded only when the editor asks, and then renders at once', async () => {
  const editing = jest.fn(async () => ({ edit: () => <p>Editing</p>, icon: () => null }));
  const { edit: Edit } = defineBlock({ id: 'note', title: 'Note', editing }) as any;
  expect(editing).not.toHaveBeenCalled();
  await loadBlockEditing();
  render(<Edit />);
  expect(screen.getByText('Editing')).toBeTruthy();
});
