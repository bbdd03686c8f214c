import { imageSource } from './image-source';

const scale = (width) => ({ download: `@@images/${width}.png`, width, height: width / 2 });
const field = (more = {}): any => ({
  ...scale(1000),
  scales: { icon: scale(32), b: scale(800), a: scale(400), huge: scale(1000) },
  ...more,
});

test('a summary’s scales become a srcset in order, with the path encoded', () => {
  expect(imageSource({ '@id': '/a b', image_field: 'image', image_scales: { image: [field()] } })).toEqual({
    src: '/a%20b/@@images/1000.png',
    srcSet: '/a%20b/@@images/400.png 400w, /a%20b/@@images/800.png 800w, /a%20b/@@images/1000.png 1000w',
    width: 1000,
    height: 500,
  });
});

test('a linked preview image is found under its own item, though the field’s name is stale', () => {
  const image_scales = { preview_image_link: [field({ base_path: '/photo' })] };
  expect(imageSource({ '@id': '/page', image_field: 'preview_image', image_scales })?.src).toBe(
    '/photo/@@images/1000.png',
  );
});

test('an SVG has no srcset, and an unknown size is left out', () => {
  expect(imageSource({ '@id': '/a', image: field({ 'content-type': 'image/svg+xml' }) })).not.toHaveProperty(
    'srcSet',
  );
  expect(imageSource({ '@id': '/a', image: field({ width: -1 }) })).toEqual({ src: '/a/@@images/1000.png' });
});
