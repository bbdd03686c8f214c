import { addonFiles, makeFolder } from '../../../tests/support/folder';
import { loadProject } from './project';

test.each([
  ['volto/helpers/Url/Url.js', /do not use Volto's helpers/],
  ['helpers/Url/Url.js', /do not use Volto's helpers/],
  ['volto/helpers/FormValidation/FormValidation.js', /"validator"/],
  ['volto/reducers/content/content.js', /addonReducers/],
  ['volto/components/manage/Toolbar/Toolbar.jsx', /keeps its own toolbar/],
  ['volto/components/manage/Blocks/HeroImageLeft/View.jsx', /this older block/],
  ['volto/components/manage/Blocks/Block/Edit.jsx', /keeps its own editor/],
  ['volto/components/manage/History/History.jsx', /its own screens/],
  ['volto/components/theme/App/App.jsx', /no such part/],
  ['@plone/volto-slate/editor/ui/Menu.jsx', /its own text editor/],
  ['@org/absent/components/View.jsx', /@org\/absent is not an enabled add-on/],
  ['a/Other/View.jsx', /a has no such file/],
  ['nothing/like/it.js', /Neither Portico nor an enabled add-on/],
  ['volto/components/Header/Header.jsx', /The nearest module is volto\/components\/theme\/Header\/Header\./],
  ['a/teaser/View.jsx', /The nearest module is a\/Teaser\/View.jsx/],
])('the dead shadow %s gets advice that fits it', (name, advice) => {
  const { warnings } = loadProject(
    makeFolder({
      'package.json': { addons: ['a'] },
      ...addonFiles('addons/a', { files: { 'src/Teaser/View.jsx': '' } }),
      [`src/customizations/${name}`]: '',
    }),
  );
  expect(warnings).toEqual([expect.stringMatching(advice)]);
});
