import { anchorFolders } from './theme-folders';

test.each([
  ["@themesFolder : '../../node_modules/@plone/volto/theme/themes';", '@themesFolder : "~volto-themes";'],
  ['@siteFolder  : "../../theme";', '@siteFolder  : "/site/theme";'],
  ["@siteFolder: '~@root/../themes/site';", '@siteFolder: "/site/themes/site";'],
  ['@fontPath : "../../@{theme}/assets/fonts";', '@fontPath : "~volto-themes/@{theme}/assets/fonts";'],
  ["@siteFolder: '~my-theme/theme';", "@siteFolder: '~my-theme/theme';"],
  ["// @siteFolder: '../../old';", "// @siteFolder: '../../old';"],
])('%s becomes %s', (given, expected) => {
  expect(anchorFolders(`@site: 'a';\r\n${given}`, '/site')).toBe(`@site: 'a';\r\n${expected}`);
});
