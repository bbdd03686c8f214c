const WINDOW_SHARES: Record<string, Record<string, number | undefined> | undefined> = {
  center: { l: 100, m: 50, s: 25 },
  left: { l: 50, m: 25, s: 15 },
  right: { l: 50, m: 25, s: 15 },
};

/** The `sizes` of an image block's picture. */
export function getImageBlockSizes({ align, size }: Record<string, unknown>): string | undefined {
  const share = align === 'full' ? 100 : WINDOW_SHARES[String(align)]?.[String(size)];
  return share ? `${share}vw` : undefined;
}
