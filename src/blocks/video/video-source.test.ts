import { videoSource, withAutoplay } from './video-source';

const YOUTUBE = 'https://www.youtube-nocookie.com/embed';
const VIMEO = 'https://player.vimeo.com/video';
const PEERTUBE_ID = 'abcdefghijklmnopqrstuv';

test.each([
  ['https://www.youtube.com/watch?v=abc_1&t=1m5s', 'frame', `${YOUTUBE}/abc_1?start=65`],
  ['https://youtu.be/abc?si=tracking', 'frame', `${YOUTUBE}/abc`],
  ['https://youtube.com/shorts/abc', 'frame', `${YOUTUBE}/abc`],
  ['https://www.youtube.com/playlist?list=PL1', 'frame', `${YOUTUBE}/videoseries?list=PL1`],
  ['https://vimeo.com/123/9f', 'frame', 'https://player.vimeo.com/video/123?h=9f&dnt=1'],
  ['https://a.test/w/abcdefghijklmnopqrstuv', 'frame', 'https://a.test/videos/embed/abcdefghijklmnopqrstuv'],
  ['https://www.youtube.com/watch?v=abc#t=1h2s', 'frame', `${YOUTUBE}/abc?start=3602`],
  ['https://m.youtube.com/watch?time_continue=7&v=abc', 'frame', `${YOUTUBE}/abc?start=7`],
  ['https://www.youtube.com/embed/abc?start=5&end=9', 'frame', `${YOUTUBE}/abc?end=9&start=5`],
  ['https://www.youtube.com/watch?v=abc?list=PL1', 'frame', `${YOUTUBE}/abc?list=PL1`],
  ['https://www.youtube.com/watch?v=abc?t=30', 'frame', `${YOUTUBE}/abc?start=30`],
  ['www.youtube.com/watch?v=abc', 'frame', `${YOUTUBE}/abc`],
  [' youtu.be/abc?t=9', 'frame', `${YOUTUBE}/abc?start=9`],
  ['//www.youtube.com/embed/abc', 'frame', `${YOUTUBE}/abc`],
  ['https://vimeo.com/123#t=1m2s', 'frame', `${VIMEO}/123?dnt=1#t=62s`],
  ['https://player.vimeo.com/video/123?h=9f#t=1:02', 'frame', `${VIMEO}/123?h=9f&dnt=1#t=62s`],
  ['https://vimeo.com/channels/picks/123', 'frame', `${VIMEO}/123?dnt=1`],
  ['https://vimeo.com/showcase/22/video/123', 'frame', `${VIMEO}/123?dnt=1`],
  ['https://vimeo.com/groups/7/videos/123', 'frame', `${VIMEO}/123?dnt=1`],
  ['https://vimeo.com/showcase/22', 'frame', 'https://vimeo.com/showcase/22/embed'],
  ['https://vimeo.com/album/22', 'frame', 'https://vimeo.com/showcase/22/embed'],
  ['https://vimeo.com/event/33/9f', 'frame', 'https://vimeo.com/event/33/embed/9f'],
  [
    `https://a.test/w/${PEERTUBE_ID}?start=1m`,
    'frame',
    `https://a.test/videos/embed/${PEERTUBE_ID}?start=60`,
  ],
  [`https://a.test/w/p/${PEERTUBE_ID}`, 'frame', `https://a.test/video-playlists/embed/${PEERTUBE_ID}`],
  ['/media/film#t=20', 'file', '/media/film/@@download/file#t=20'],
  ['../../resolveuid/abc', 'file', '/resolveuid/abc/@@download/file'],
  ['https://a.test/film.mp4?v=2', 'file', 'https://a.test/film.mp4?v=2'],
  ['/media/film?a=1#b', 'file', '/media/film/@@download/file'],
  ['/media/film', 'file', '/media/film/@@download/file'],
])('%s plays in a %s', (url, kind, src) => {
  expect(videoSource(url)).toEqual({ kind, src });
});

test('a start time stays last when the player is asked to start', () => {
  expect(withAutoplay(`${VIMEO}/1?dnt=1#t=5s`)).toBe(`${VIMEO}/1?dnt=1&autoplay=1#t=5s`);
});

test.each([
  'https://vimeo.com/channels/123',
  'https://vimeo.com/groups/123',
  'https://vimeo.com/user/123',
  'https://youtube.com.a.test/watch?v=abc',
  'javascript:alert(1)//.mp4',
  'words',
  '#top',
  '',
  null,
])('%s is not played', (url) => {
  expect(videoSource(url)).toBeUndefined();
});
