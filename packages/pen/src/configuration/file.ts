import { builtin, fs, path } from '../runtime/platform.ts';
import { harmless, isPipe } from '../runtime/stats.ts';
import { explained, isTable } from './fault.ts';
import { parseJson } from './json-document.ts';
import { withLookups } from './lookups.ts';
import { assemble } from './set-up.ts';
import type { SetUp } from './set-up.ts';

export function absoluteFile(file: string | URL): string {
  const given = String(file);
  return given.startsWith('file://') ? builtin('url').fileURLToPath(given) : path.resolve(given);
}

/** A pipe gives its text only once, and a second read may block. */
export function canBeReadAgain(file: string): boolean {
  try {
    return !isPipe(harmless(fs.statSync(file)));
  } catch {
    return true;
  }
}

/** A file's text, in UTF-8 or in the UTF-16 that PowerShell writes. */
export function readText(file: string): string {
  let bytes: Buffer;
  try {
    bytes = fs.readFileSync(file);
  } catch (cause) {
    throw new Error(`${file} cannot be read: ${(cause as Error).message}`, { cause });
  }
  const isLittleEndian = bytes[0] === 0xff || bytes[1] === 0;
  const isBigEndian = bytes[0] === 0xfe || bytes[0] === 0;
  const encoding = isLittleEndian ? 'utf-16le' : isBigEndian ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const line = new TextDecoder(encoding).decode(bytes).split('\uFFFD')[0]!.split('\n').length;
    throw new SyntaxError(`${file}:${line}: This is not ${encoding}. Save the file as UTF-8.`);
  }
}

/** @throws An error that names the file, the line and the column. */
export function assembleText(file: string, text: string): SetUp {
  const { value, placeOf } = parseJson(file, text);
  try {
    return assemble(withLookups(value, path.dirname(file)));
  } catch (error) {
    throw explained(error, placeOf);
  }
}

/** Just the redaction of a file that has a mistake elsewhere. */
export function salvageRedaction(file: string, text: string): SetUp | undefined {
  try {
    const { value } = parseJson(file, text);
    return assemble(withLookups({ redact: isTable(value) && value.redact }, path.dirname(file)));
  } catch {
    return undefined;
  }
}
