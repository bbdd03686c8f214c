import { expect, test } from './support/fixtures';

test('search finds unfinished and nearly right words, and never shows a page past the last', async ({
  request,
  api,
  folder,
}) => {
  await api.create(folder, { title: 'Gardening toolbox' });
  const search = async (text: string, more = '') =>
    request.get(`${folder}/search?SearchableText=${text}${more}`);
  for (const [text, notice] of [
    ['gard toolb', '1 result'],
    ['toolbox?', '1 result'],
    ['gardens toolboxes', 'These results have similar ones'],
    ['gardening zebra', 'These results have some of them'],
  ]) {
    const html = await (await search(text)).text();
    expect(html).toContain('>Gardening toolbox<');
    expect(html).toContain(notice);
  }
  expect(await (await search('zebra')).text()).toContain('0 results');
  expect((await search('gard', '&page=99')).url()).toMatch(/SearchableText=gard$/);
});
