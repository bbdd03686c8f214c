import path from 'node:path';
import { parseOptions } from './options';

test('by default it serves from .plone on port 8080', () => {
  expect(parseOptions([])).toMatchObject({
    port: 8080,
    dir: path.resolve('.plone'),
    serve: true,
    fresh: false,
  });
});

test('an older release is kept apart from the newest', () => {
  expect(parseOptions(['--release', '6.1.5']).dir).toBe(path.resolve('.plone/6.1.5'));
});

test('packages and profiles can be given more than once', () => {
  const options = parseOptions(['--with', 'a', '--with', 'b==1', '--profile', 'a:default', '--no-serve']);
  expect(options).toMatchObject({ packages: ['a', 'b==1'], profiles: ['a:default'], serve: false });
});

test.each([
  [['--release', '5.2'], /--release takes one of .*6\.1\.5/],
  [['--port', 'http'], /--port takes a number/],
  [['--port', '70000'], /--port takes a number/],
  [['--venv', 'env', '--with', 'a'], /cannot be combined/],
  [['--import', __dirname], /is not an export/],
  [['--frseh'], /--frseh/],
])('%j is refused before anything is installed or deleted', (args, reason) => {
  expect(() => parseOptions(args)).toThrow(reason);
});
