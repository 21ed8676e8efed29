// What the script that makes a release's fixtures shares with the test that opens them.
import { hash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const fixtures = fileURLToPath(new URL('../fixtures', import.meta.url));
export const workspace = join(fixtures, '../../..');
export const command = join(workspace, 'packages/penweave/bin/penweave.js');

export function linkRuntime(dir) {
  mkdirSync(join(dir, 'node_modules/@penweave'), { recursive: true });
  for (const name of ['advice', 'aspect', 'pen'])
    symlinkSync(
      join(workspace, 'packages', name),
      join(dir, 'node_modules/@penweave', name),
      'junction',
    );
}

/**
 * Copies build state, with other paths in it. State names files by their absolute paths, which a
 * fixture must not hold. A checksum is renewed, or the copy would be dropped unread.
 */
export function copyState(from, to, replacements) {
  mkdirSync(to, { recursive: true });
  for (const name of readdirSync(from).filter((each) => each !== '.gitignore')) {
    let text = readFileSync(join(from, name), 'utf8');
    for (const [path, replacement] of replacements)
      text = text.replaceAll(path, JSON.stringify(replacement).slice(1, -1));
    const [, format, body] = /^(penweave-\w+ \d+) \S+\n(.*)$/s.exec(text) ?? [];
    writeFileSync(
      join(to, name),
      format ? `${format} ${hash('sha1', body, 'base64url')}\n${body}` : text,
    );
  }
}
