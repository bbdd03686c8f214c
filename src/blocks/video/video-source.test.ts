import { videoSource } from './video-source';

const YOUTUBE = 'https://www.youtube-nocookie.com/embed';

test.each([
  ['https://www.youtube.com/watch?v=abc_1&t=1m5s', 'frame', `${YOUTUBE}/abc_1?start=65`],
  ['https://youtu.be/abc?si=tracking', 'frame', `${YOUTUBE}/abc`],
  ['https://youtube.com/shorts/abc', 'frame', `${YOUTUBE}/abc`],
  ['https://www.youtube.com/playlist?list=PL1', 'frame', `${YOUTUBE}/videoseries?list=PL1`],
  ['https://vimeo.com/123/9f', 'frame', 'https://player.vimeo.com/video/123?h=9f&dnt=1'],
  ['https://a.test/w/abcdefghijklmnopqrstuv', 'frame', 'https://a.test/videos/embed/abcdefghijklmnopqrstuv'],
  ['https://a.test/film.mp4?v=2', 'file', 'https://a.test/film.mp4?v=2'],
  ['/media/film?a=1#b', 'file', '/media/film/@@download/file'],
  ['/media/film', 'file', '/media/film/@@download/file'],
])('%s plays in a %s', (url, kind, src) => {
  expect(videoSource(url)).toEqual({ kind, src });
});

test.each(['https://youtube.com.a.test/watch?v=abc', 'javascript:alert(1)//.mp4', 'words', '#top', '', null])(
  '%s is not played',
  (url) => {
    expect(videoSource(url)).toBeUndefined();
  },
);
