import { FILE_PATH, flattenToAppURL, isInternalURL, joinPath, toHref, withQuery } from '../../api/urls';
import { hrefOf, safeEmbedUrl } from '../../ui/safe-url';

export interface VideoSource {
  /** A provider's player in a frame, or a file for the browser's own. */
  kind: 'frame' | 'file';
  src: string;
}

/** Where to start, in seconds. Providers take `90`, `90s`, `1m30s` or `1:30`, in the query or after a `#`. */
function startOf({ searchParams, hash }: URL): number | undefined {
  const given = new URLSearchParams(`${searchParams}&${hash.slice(1)}`);
  const time = given.get('t') ?? given.get('start') ?? given.get('time_continue') ?? '';
  if (/^\d+(:\d+)+$/.test(time)) return time.split(':').reduce((sum, part) => sum * 60 + Number(part), 0);
  const [, hours = 0, minutes = 0, seconds = 0] =
    /^(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)(?:\.\d+)?s?)?$/.exec(time) ?? [];
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds) || undefined;
}

function youTubePlayer(url: URL): string | undefined {
  const { hostname, pathname, searchParams } = url;
  const inPath = hostname.endsWith('youtu.be') ? /^\/([\w-]+)/ : /^\/(?:embed|live|shorts|v)\/([\w-]+)/;
  // Some addresses go on with a second `?`, as in `watch?v=abc?list=PL1`.
  const query = new URLSearchParams(`${searchParams}`.replace(/%3F(\w+)%3D/g, '&$1='));
  const list = query.get('list');
  const id = inPath.exec(pathname)?.[1] ?? query.get('v') ?? (list && 'videoseries');
  if (!id) return undefined;
  const kept = { list, index: query.get('index'), channel: query.get('channel'), end: query.get('end') };
  const start = startOf(new URL(`?${query}${url.hash}`, url));
  return withQuery(`https://www.youtube-nocookie.com/embed/${encodeURIComponent(id)}`, { ...kept, start });
}

/** A video's number, alone or in a channel, group or showcase. The part after it is the key of an unlisted video. */
const VIMEO_VIDEO =
  /^(?:\/channels\/[\w-]+|(?:\/(?:groups|album|showcase)\/[\w-]+|\/manage)?\/videos?|\/ondemand\/[\w-]+)?\/(\d+)(?:\/([\da-f]+))?\/?$/;

function vimeoPlayer(url: URL): string | undefined {
  const { pathname, searchParams } = url;
  const [, kind, number, key] =
    /^\/(showcase|album|event)\/(\d+)(?:\/embed)?(\/[\da-f]+)?\/?$/.exec(pathname) ?? [];
  if (kind) return `https://vimeo.com/${kind === 'event' ? kind : 'showcase'}/${number}/embed${key ?? ''}`;
  const [, id, h = searchParams.get('h')] = VIMEO_VIDEO.exec(pathname) ?? [];
  const start = startOf(url);
  return (
    id && withQuery(`https://player.vimeo.com/video/${id}`, { h, dnt: 1 }) + (start ? `#t=${start}s` : '')
  );
}

function peerTubePlayer(url: URL): string | undefined {
  const [, isList, id] =
    /^\/(?:(w\/p|videos\/watch\/playlist|video-playlists\/embed)|w|videos\/(?:watch|embed))\/([\w-]{22,36})\/?$/.exec(
      url.pathname,
    ) ?? [];
  const player = `${url.origin}/${isList ? 'video-playlists' : 'videos'}/embed/${id}`;
  const { stop, playlistPosition } = Object.fromEntries(url.searchParams);
  return id && withQuery(player, { start: startOf(url), stop, playlistPosition });
}

function playerFor(url: URL): string | undefined {
  if (/(^|\.)(youtube(-nocookie)?\.com|youtu\.be)$/.test(url.hostname)) return youTubePlayer(url);
  return /(^|\.)vimeo\.com$/.test(url.hostname) ? vimeoPlayer(url) : peerTubePlayer(url);
}

/** A player's address with the wish to start at once. The start time stays last, after its `#`. */
export function withAutoplay(src: string): string {
  return src.replace(/^[^#]*/, (address) => withQuery(address, { autoplay: 1 }));
}

/** How to play the address in a video block. Undefined for one that is neither a known provider's nor a file. */
export function videoSource(address: unknown): VideoSource | undefined {
  const url = safeEmbedUrl(hrefOf(address)?.replace(/^\/\//, 'https://'));
  if (!url) return undefined;
  if (isInternalURL(url)) {
    // A link by UID that the backend did not resolve works from any folder.
    const path = flattenToAppURL(url)
      .replace(/[?#].*/s, '')
      .replace(/^[./]+(?=\/resolveuid\/)/, '');
    if (!path.startsWith('/')) return undefined;
    const time = /#t=.*/.exec(url)?.[0] ?? '';
    return {
      kind: 'file',
      src: toHref(FILE_PATH.test(path) ? url : joinPath(path, '@@download/file') + time),
    };
  }
  if (!URL.canParse(url)) return undefined;
  const parsed = new URL(url);
  const player = playerFor(parsed);
  if (player) return { kind: 'frame', src: player };
  return /\.(mp4|m4v|webm|ogv|ogg|mov)(\/@@download(\/\w+)?)?$/i.test(parsed.pathname)
    ? { kind: 'file', src: url }
    : undefined;
}
