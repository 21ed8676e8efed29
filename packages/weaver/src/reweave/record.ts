// Woven JavaScript ends with a line from which the text before the weave can be had back:
//
//   //# penweave=2:<CRC-32 of all before this line>:<edit>;<edit>;…
//
// An edit is `<characters kept before it>,<characters added>[,<removed text in base64url>]`, with
// numbers in base 36. Only source map comments may follow the line, and they are no part of it.
import { applyEdits, type Edit } from '../emit/edits.ts';
import { checksum } from '../libraries.ts';

const marker = '//# penweave=';
/** The line is the same in both formats so far. */
const version = 2;
const mapComment =
  /^\s*(?:\/\/[#@] source(?:Mapping)?URL=.*|\/\*[#@] sourceMappingURL=.*\*\/)?\s*$/;

/** Where the source map comments that end a text begin. Tools look for them on the last lines. */
export function endOfCode(text: string): number {
  let end = text.length;
  for (let at = end; at > 0;) {
    const start = text.lastIndexOf('\n', at - 1) + 1;
    const line = text.slice(start, at);
    if (!mapComment.test(line)) break;
    if (line.trim()) end = start;
    at = start - 1;
  }
  return end;
}

/** Applies the edits, the last of which is the footer, and puts their record after it. */
export function applyAndRecord(
  text: string,
  edits: readonly Edit[],
): { code: string; edits: Edit[] } {
  const footer = edits.at(-1)!;
  const woven = applyEdits(text.slice(0, footer.end), edits);
  const entries = edits.map(({ start, end, text: added }, index) => {
    const kept = start - (edits[index - 1]?.end ?? 0);
    const removed =
      end > start ? `,${Buffer.from(text.slice(start, end)).toString('base64url')}` : '';
    return `${kept.toString(36)},${added.length.toString(36)}${removed}`;
  });
  const line = `${marker}${version}:${checksum(woven)}:${entries.join(';')}\n`;
  return {
    code: woven + line + text.slice(footer.end),
    edits: edits.with(-1, { ...footer, text: footer.text + line }),
  };
}

export type Unweaving =
  | { kind: 'restored'; text: string }
  | { kind: 'none' | 'changed' }
  | { kind: 'newer'; version: string };

export function unweave(code: string): Unweaving {
  // Most files have no record, and a search is fastest forwards and from a rare character.
  const start = code.includes(marker.slice('//'.length)) ? code.lastIndexOf(`\n${marker}`) + 1 : 0;
  const line = start > 0 ? /^(\d+):(\w+):(.*)\n?/.exec(code.slice(start + marker.length)) : null;
  if (!line) return { kind: 'none' };
  const [whole, written = '', sum, entries = ''] = line;
  if (Number(written) > version) return { kind: 'newer', version: written };
  const woven = code.slice(0, start);
  const tail = code.slice(start + marker.length + whole.length);
  const isIntact = checksum(woven) === sum && tail.slice(0, endOfCode(tail)).trim() === '';
  if (!isIntact) return { kind: 'changed' };
  let offset = 0;
  const reversed = entries.split(';').map((entry): Edit => {
    const [kept = '', added = '', removed = ''] = entry.split(',');
    const editStart = offset + Number.parseInt(kept, 36);
    offset = editStart + Number.parseInt(added, 36);
    return { start: editStart, end: offset, text: Buffer.from(removed, 'base64url').toString() };
  });
  return offset === woven.length
    ? { kind: 'restored', text: applyEdits(woven, reversed) + tail }
    : { kind: 'changed' };
}
