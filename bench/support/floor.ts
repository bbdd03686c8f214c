/** The least that a React server could do for these pages: render their finished markup behind bare HTTP. */
import { parseDocument } from 'htmlparser2';
import { createElement, type ReactNode } from 'react';
import { renderToString } from 'react-dom/server';
import { serve } from './http';

type Node = ReturnType<typeof parseDocument>['children'][number];

function toElement(node: Node): ReactNode {
  if (node.type === 'text') return node.data;
  if (node.type !== 'tag') return null;
  const { style, ...props } = node.attribs;
  return createElement(node.name, { ...props, 'data-style': style }, ...node.children.map(toElement));
}

async function main(urls: string[]): Promise<void> {
  const pages = new Map<string | undefined, Node[]>();
  for (const url of urls) {
    const html = await (await fetch(url)).text();
    pages.set(new URL(url).pathname, parseDocument(html.slice(html.indexOf('<div id="root">'))).children);
  }
  const { url } = await serve((request, response) =>
    response.end(renderToString(pages.get(request.url)?.map(toElement))),
  );
  console.log(`Serving at ${url}`);
}

void main(process.argv.slice(2));
