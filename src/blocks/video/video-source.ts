import { FILE_PATH, flattenToAppURL, isInternalURL, joinPath, toHref, withQuery } from '../../api/urls';
import { safeEmbedUrl } from '../../ui/safe-url';

export interface VideoSource {
  /** A provider's player in a frame, or a file for the browser's own. */
  kind: 'frame' | 'file';
  src: string;
}

/** Seconds, from `90`, `90s` or `1m30s`. */
function secondsIn(time: string | null): number | undefined {
  const [, hours = 0, minutes = 0, seconds = 0] =
    /^(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s?)?$/.exec(time ?? '') ?? [];
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds) || undefined;
}

function youTubePlayer({ hostname, pathname, searchParams }: URL): string | undefined {
  const inPath = hostname === 'youtu.be' ? /^\/([\w-]+)/ : /^\/(?:embed|live|shorts|v)\/([\w-]+)/;
  const list = searchParams.get('list');
  const id = inPath.exec(pathname)?.[1] ?? searchParams.get('v') ?? (list && 'videoseries');
  if (!id) return undefined;
  const start = secondsIn(searchParams.get('t') ?? searchParams.get('start'));
  return withQuery(`https://www.youtube-nocookie.com/embed/${encodeURIComponent(id)}`, { list, start });
}

function vimeoPlayer({ pathname, searchParams }: URL): string | undefined {
  // The part after the id is the key of an unlisted video.
  const [, id, key = searchParams.get('h')] = /\/(\d+)(?:\/([\da-f]+))?\/?$/.exec(pathname) ?? [];
  return id && withQuery(`https://player.vimeo.com/video/${id}`, { h: key, dnt: 1 });
}

function playerFor(url: URL): string | undefined {
  if (/(^|\.)(youtube(-nocookie)?\.com|youtu\.be)$/.test(url.hostname)) return youTubePlayer(url);
  if (/(^|\.)vimeo\.com$/.test(url.hostname)) return vimeoPlayer(url);
  const peerTube = /^\/(?:w|videos\/(?:watch|embed))\/([\w-]{22,36})$/.exec(url.pathname);
  return peerTube ? `${url.origin}/videos/embed/${peerTube[1]}` : undefined;
}

/** How to play the address in a video block. Undefined for one that is neither a known provider's nor a file. */
export function videoSource(address: unknown): VideoSource | undefined {
  const url = safeEmbedUrl(address);
  if (!url) return undefined;
  if (isInternalURL(url)) {
    const path = flattenToAppURL(url).replace(/[?#].*/s, '');
    if (!path.startsWith('/')) return undefined;
    return { kind: 'file', src: toHref(FILE_PATH.test(path) ? url : joinPath(path, '@@download/file')) };
  }
  if (!URL.canParse(url)) return undefined;
  const parsed = new URL(url);
  const player = playerFor(parsed);
  if (player) return { kind: 'frame', src: player };
  return /\.(mp4|m4v|webm|ogv|mov)$/i.test(parsed.pathname) ? { kind: 'file', src: url } : undefined;
}
