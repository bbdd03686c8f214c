import fs from 'node:fs';
import path from 'node:path';
import { startTestSite, temporaryFolder } from '../testing';
import { loadTypes } from './site-types';

let dataDir: string;
beforeEach(async () => (dataDir = await temporaryFolder()));
afterEach(() => fs.rmSync(dataDir, { recursive: true, force: true }));

function declare(id, json) {
  fs.mkdirSync(path.join(dataDir, 'types'), { recursive: true });
  fs.writeFileSync(
    path.join(dataDir, 'types', `${id}.json`),
    typeof json === 'string' ? json : JSON.stringify(json),
  );
}

test('a declared type can be added, validated, searched and listed', async () => {
  declare('Recipe', {
    fields: {
      minutes: { kind: 'integer', title: 'Minutes', required: true, minimum: 1 },
      course: { kind: 'choice', choices: [['main', 'Main course']], indexed: true },
      method: { kind: 'richtext', searchable: true, fieldset: 'cooking' },
    },
  });
  const site: any = await startTestSite(dataDir);
  try {
    const schema = (await site.admin.get('/@types/Recipe')).body;
    expect(schema.required).toEqual(['title', 'minutes']);
    expect(schema.fieldsets[1]).toMatchObject({ title: 'Cooking', fields: ['method'] });

    const soup = {
      '@type': 'Recipe',
      title: 'Soup',
      minutes: 20,
      course: 'main',
      method: '<p>Simmer<script>x</script></p>',
    };
    expect((await site.admin.post('/', { ...soup, minutes: 0, course: 'x' })).body.message).toMatch(
      /'minutes'.*'course'/,
    );
    expect((await site.admin.post('/', soup)).body).toMatchObject({
      course: { token: 'main', title: 'Main course' },
      method: { data: '<p>Simmer</p>' },
    });
    await site.admin.post('/soup/@workflow/publish', {});
    expect((await site.visitor.get('/soup')).body['@schema'].properties.minutes).toEqual({
      title: 'Minutes',
      type: 'integer',
    });
    for (const query of ['course=main', 'SearchableText=simmer']) {
      expect((await site.admin.get(`/@search?${query}&metadata_fields=course`)).body.items).toMatchObject([
        { title: 'Soup', course: 'main' },
      ]);
    }
  } finally {
    await site.close();
  }
});

test('a file named after a stock type extends it', () => {
  declare(
    'Image',
    `\uFEFF${JSON.stringify({ behaviors: ['volto.navtitle'], fields: { credit: { kind: 'line' } } })}`,
  );
  expect(loadTypes(dataDir).get('Image')).toMatchObject({
    workflow: false,
    fields: { title: { required: false }, image: {}, nav_title: {}, credit: {} },
  });
});

test.each([
  ['{', /JSON/],
  [{ titel: 'x' }, /unknown key "titel"/],
  [{ behaviors: ['nope'] }, /"behaviors" must be a list out of plone.basic/],
  [{ fields: { a: { kind: 'colour' } } }, /"a": "kind" must be one of/],
  [{ fields: { a: { kind: 'choice' } } }, /needs "choices"/],
  [{ fields: { layout: { kind: 'line' } } }, /needs another name/],
])('the declaration %j is refused with its file and its fault', (json, message) => {
  declare('Bad', json);
  expect(() => loadTypes(dataDir)).toThrow(/Bad\.json is not a valid content type/);
  expect(() => loadTypes(dataDir)).toThrow(message);
});
