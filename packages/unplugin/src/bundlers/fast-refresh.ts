import { normalize } from 'node:path';
import type { HmrContext } from 'vite';
import type { Weaving } from '../weave/weaving.ts';

const HOOK_CALL = /\buse[A-Z]\w*\s*[(<]/;

function hooksIn(text: string): string {
  return text
    .split('\n')
    .filter((line) => HOOK_CALL.test(line))
    .map((line) => line.trim())
    .join('\n');
}

/**
 * React's Fast Refresh keeps a component's state unless the hooks in its body have changed. Advice
 * may move the body out of its sight, and the stale state would then break the page.
 */
export async function reloadIfHooksChange(
  weaving: Weaving,
  { file, read, server }: HmrContext,
): Promise<[] | undefined> {
  const before = weaving.advisedText(normalize(file));
  if (before === undefined || hooksIn(before) === hooksIn(await read())) return undefined;
  server.hot.send({ type: 'full-reload' });
  return [];
}
