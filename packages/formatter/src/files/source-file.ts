import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { encodingNamed, fail, markedEncoding } from '@penweave/problems/internal';
import { checkSize, decode } from '@penweave/project/internal';
import type * as Iconv from 'iconv-lite';

/** A file as it was read. */
export interface SourceFile {
  path: string;
  bytes: Buffer;
  /** Without the byte order mark. */
  text: string;
  encoding: string;
}

export function readSource(path: string, named = 'utf-8'): SourceFile {
  checkSize(path, fs.statSync(path).size);
  const bytes = fs.readFileSync(path);
  const encoding = markedEncoding(bytes) ?? encodingNamed(named)!;
  return { path, bytes, text: decode(bytes, path, named), encoding };
}

/** Replaces a file's text in one step, and keeps its encoding, mark, mode and owner. */
export function replaceSource(file: SourceFile, text: string): void {
  const bytes = encodeLike(file, text);
  const path = fs.realpathSync(file.path);
  // A rename would get past a file that was made read-only.
  fs.accessSync(path, fs.constants.W_OK);
  const { mode, uid, gid } = fs.statSync(path);
  const draft = join(dirname(path), `.${randomUUID()}.penweave-tmp`);
  try {
    fs.writeFileSync(draft, bytes, { flag: 'wx', mode });
    if (process.getuid?.() === 0) fs.chownSync(draft, uid, gid);
    fs.chmodSync(draft, mode);
    if (!fs.readFileSync(path).equals(file.bytes))
      refuse(path, 'changed while it was being formatted', 'Run the command again.');
    fs.renameSync(draft, path);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}

function encodeLike({ path, bytes, text: old, encoding }: SourceFile, text: string): Buffer {
  const mark = encoding.startsWith('utf-') ? encode('\uFEFF', encoding)! : Buffer.alloc(0);
  const head = bytes.subarray(0, mark.length).equals(mark) ? mark : Buffer.alloc(0);
  // Some encodings have several ways to write one character.
  if (!encode(old, encoding)?.equals(bytes.subarray(head.length)))
    refuse(path, `cannot be written back in ${encoding} byte for byte`, 'Save it as UTF-8.');
  return Buffer.concat([head, encode(text, encoding)!]);
}

function encode(text: string, encoding: string): Buffer | undefined {
  if (encoding === 'utf-8') return Buffer.from(text);
  const iconv = createRequire(import.meta.url)('iconv-lite') as typeof Iconv.default;
  return iconv.encodingExists(encoding) ? iconv.encode(text, encoding) : undefined;
}

function refuse(path: string, fault: string, fix: string): never {
  const message = `"${basename(path)}" ${fault}, so it is left as it is`;
  return fail({ id: 'cannot-format', message, span: { path, start: 0, end: 0 }, notes: [fix] });
}
