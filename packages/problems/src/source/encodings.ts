/** The standard name of an encoding, which may be given by its Java name, or `undefined`. */
export function encodingNamed(name: string): string | undefined {
  const java = name
    .replace(/^(?:ms|cp)(?=125\d$|874$)/i, 'windows-')
    .replace(/^(?:ms|cp)932$/i, 'sjis')
    .replaceAll('_', '-');
  for (const label of [name, java]) {
    try {
      return new TextDecoder(label).encoding;
    } catch {
      continue;
    }
  }
  return undefined;
}

/** What the bytes say of themselves: a byte order mark, or the zeros of UTF-16. */
export function markedEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}

export function convert(bytes: Uint8Array, encoding: string, fatal: boolean): string {
  const decoder = new TextDecoder(encoding, { fatal });
  // Without `stream`, some versions of Node read windows-1252 as Latin-1, and lose the euro sign.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Decodes whatever can be decoded, for showing a line of a file that is at fault. */
export function decodeLoosely(bytes: Uint8Array, encoding = 'utf-8'): string {
  return convert(bytes, markedEncoding(bytes) ?? encodingNamed(encoding) ?? 'utf-8', false);
}
