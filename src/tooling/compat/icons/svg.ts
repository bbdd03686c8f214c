export interface InlineSvg {
  attributes: Record<string, string>;
  content: string;
}

export function parseSvg(markup: string): InlineSvg {
  const parts = /<svg\b([^>]*)>(.*)<\/svg>/s.exec(markup.replace(/<!--.*?-->/gs, ''));
  if (!parts) throw new Error('This icon has no <svg> element.');
  const pairs = [...parts[1]!.matchAll(/(?<![\w:-])([\w:-]+)\s*=\s*(["'])(.*?)\2/gs)];
  const attributes: InlineSvg['attributes'] = Object.fromEntries(pairs.map((pair) => [pair[1], pair[3]]));
  // Without one, an icon could not be drawn at another size.
  attributes.viewBox ??= `0 0 ${parseFloat(attributes.width ?? '24')} ${parseFloat(attributes.height ?? '24')}`;
  return { attributes, content: parts[2]!.replace(/<title>.*?<\/title>/gs, '').trim() };
}
