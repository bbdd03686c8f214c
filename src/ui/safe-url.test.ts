import fc from 'fast-check';
import { safeUrl } from './safe-url';

test.each(['/a:b', '#top', '../x', 'https://a.test/', 'mailto:a@example.org', 'tel:+1'])(
  '%s passes',
  (url) => {
    expect(safeUrl(url)).toBe(url);
  },
);

test('no disguise gets a script address past a browser’s parser', () => {
  const noise = fc.string({
    unit: fc.constantFrom(' ', '\t', '\n', '\r', '\0', '\u0001', '\u00a0', '\ufeff'),
    maxLength: 2,
  });
  const scheme = fc.constantFrom('javascript', 'JaVaScRiPt', 'data', 'vbscript');
  fc.assert(
    fc.property(noise, scheme, fc.nat(10), noise, (before, name, at, inside) => {
      const url = safeUrl(`${before}${name.slice(0, at)}${inside}${name.slice(at)}:x`);
      expect(new URL(url ?? '', 'https://a.test').protocol).toBe('https:');
    }),
    { seed: 1, numRuns: 1000 },
  );
});
