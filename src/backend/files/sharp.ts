import type Sharp from 'sharp';

let loading: Promise<typeof Sharp> | undefined;

/** Loaded at the first image, so that a server that scales none does not carry libvips. */
export function loadSharp(): Promise<typeof Sharp> {
  return (loading ??= import('sharp').then(({ default: sharp }) => {
    // Scales are kept on disk, so libvips's own cache would only hold memory.
    sharp.cache(false);
    return sharp;
  }));
}
