import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import type { Span } from '@penweave/problems';
import { encodingNamed, failConfig } from '@penweave/problems/internal';
import type * as Saxes from 'saxes';
import { decode } from '../files/decode.ts';

export interface Element {
  name: string;
  attributes: Record<string, string>;
  children: Element[];
  /** Of its opening tag. */
  span: Span;
}

/** The root element of an XML file, without its text. No DTD is fetched. */
export function readXml(path: string): Element {
  const bytes = readFileSync(path);
  const declared = /^<\?xml[^>]*\bencoding\s*=\s*["']([^"']+)/.exec(bytes.toString('latin1'))?.[1];
  const encoding = encodingNamed(declared ?? '')?.replace(/^utf-16.*/, 'utf-8');
  const text = decode(bytes, path, encoding, {
    id: 'invalid-config',
    notes: ['Save the file in the encoding that it declares.'],
  });
  const { SaxesParser } = createRequire(import.meta.url)('saxes') as typeof Saxes;
  const parser = new SaxesParser();
  const top: Element[] = [];
  const open: Element[] = [];
  parser.on('opentag', ({ name, attributes }) => {
    const end = parser.position;
    const span = { path, start: text.lastIndexOf('<', end - 1), end };
    const element: Element = { name, attributes, children: [], span };
    (open.at(-1)?.children ?? top).push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.on('error', ({ message }) => {
    const start = Math.max(0, Math.min(parser.position, text.length) - 1);
    const fault = message.replace(/^\d+:\d+: |\.$/g, '');
    const notes = text.includes('&&') ? ['Write && as AND, or as &amp;&amp;.'] : [];
    failConfig(`${basename(path)} is not valid XML: ${fault}`, notes, {
      path,
      start,
      end: start + 1,
    });
  });
  parser.write(text).close();
  return top[0]!;
}
