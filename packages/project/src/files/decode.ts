import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Problem } from '@penweave/problems';
import {
  convert,
  encodingNamed,
  fail,
  INVALID_CONFIG,
  markedEncoding,
} from '@penweave/problems/internal';

/**
 * Decodes a file, less its byte order mark. A mark wins over `encoding`.
 *
 * @param fault What to say otherwise if the bytes do not decode.
 */
export function decode(
  bytes: Buffer,
  path: string,
  encoding = 'utf-8',
  fault?: Partial<Problem>,
): string {
  const marked = markedEncoding(bytes);
  if (!marked && encoding === 'utf-8' && isUtf8(bytes)) return bytes.toString();
  const used = marked ?? encodingNamed(encoding) ?? encoding;
  try {
    return convert(bytes, used, true);
  } catch {
    const start = Math.max(0, convert(bytes, used, false).indexOf('\uFFFD'));
    const name = basename(path);
    return fail({
      id: 'undecodable-file',
      message: `"${name}" has bytes that are not ${used.toUpperCase()}`,
      span: { path, start, end: start + 1 },
      notes: [
        `Save it as UTF-8, or name its encoding: -encoding Cp1252 for all files, ` +
          `"${name}[Cp1252]" for this one, or "encoding" in penweave.json.`,
      ],
      ...fault,
    });
  }
}

/** Reads a config, pattern or argument file, in UTF-8 or UTF-16. */
export function readSettingsFile(path: string): string {
  const fault = { id: INVALID_CONFIG, notes: ['Save the file as UTF-8.'] };
  return decode(readFileSync(path), path, 'utf-8', fault);
}
