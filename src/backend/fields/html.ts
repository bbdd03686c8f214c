import sanitize from 'sanitize-html';
import { badRequest } from '../http/errors';
import { LIMITS } from '../limits';

const CELL = ['colspan', 'rowspan', 'headers', 'scope', 'align', 'valign', 'width'];
const MEDIA = ['src', 'controls', 'loop', 'muted', 'preload', 'poster', 'width', 'height'];

const RULES: sanitize.IOptions = {
  allowedTags: [
    ...sanitize.defaults.allowedTags,
    ...['img', 'picture', 'source', 'track', 'video', 'audio', 'iframe', 'details', 'summary', 'del', 'ins'],
  ],
  allowedAttributes: {
    '*': ['class', 'id', 'style', 'title', 'lang', 'dir', 'role', 'aria-*', 'data-*'],
    a: ['href', 'name', 'target', 'rel', 'download', 'hreflang'],
    img: ['src', 'srcset', 'sizes', 'alt', 'width', 'height', 'loading'],
    iframe: [
      'src',
      'width',
      'height',
      'allow',
      'allowfullscreen',
      'frameborder',
      'loading',
      'referrerpolicy',
    ],
    source: ['src', 'srcset', 'sizes', 'type', 'media'],
    track: ['src', 'kind', 'srclang', 'label'],
    video: MEDIA,
    audio: MEDIA,
    td: CELL,
    th: CELL,
    col: ['span', 'width'],
    table: ['border', 'width'],
    ol: ['start', 'type', 'reversed'],
    time: ['datetime'],
    details: ['open'],
    blockquote: ['cite'],
  },
  allowedSchemes: ['http', 'https', 'mailto', 'tel', 'ftp'],
  allowedSchemesByTag: { img: ['http', 'https', 'data'], iframe: ['http', 'https'] },
  allowedSchemesAppliedToAttributes: ['href', 'src', 'cite', 'poster'],
  parseStyleAttributes: false,
};

/** The page finds its own elements by ids that start like this, and would take an earlier namesake for one. */
const withoutOwnIds: sanitize.Transformer = (tagName, attribs) => {
  const { id, ...others } = attribs;
  return { tagName, attribs: id?.startsWith('portico-') ? others : attribs };
};

/** HTML that can run no script. */
export function safeHtml(html: string): string {
  let depth = 0;
  return sanitize(html, {
    ...RULES,
    transformTags: { '*': withoutOwnIds },
    // The parser's time for each tag grows with the depth.
    onOpenTag() {
      if ((depth += 1) > LIMITS.htmlDepth)
        throw badRequest(`HTML can nest at most ${LIMITS.htmlDepth} levels deep.`);
    },
    onCloseTag: () => void (depth -= 1),
  });
}

export function escapeHtml(text: string): string {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('"', '&quot;');
}

function unescapeHtml(html: string): string {
  return html
    .replaceAll('&quot;', '"')
    .replaceAll('&gt;', '>')
    .replaceAll('&lt;', '<')
    .replaceAll('&amp;', '&');
}

/** The words of sanitized HTML. */
export function textOf(html: string): string {
  return unescapeHtml(
    html.replace(/<\/?(a|b|i|u|em|strong|span|sub|sup)\b[^<>]*>/g, '').replace(/<[^<>]*>/g, ' '),
  );
}

/** Rewrites the links and images of sanitized HTML, in which every attribute is quoted and escaped alike. */
export function mapHtmlLinks(html: string, map: (link: string) => string): string {
  return html.replace(/<(?:a|img|source|video|audio) [^<>]*>/g, (tag) =>
    tag.replace(
      / (href|src)="([^"]*)"/g,
      (_all, name, link) => ` ${name}="${escapeHtml(map(unescapeHtml(link)))}"`,
    ),
  );
}
