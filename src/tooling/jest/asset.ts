/** Stands in for the address of an image or a font in tests. */
export default '/static/media/asset';
