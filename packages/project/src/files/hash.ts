import { hash } from 'node:crypto';

/** Tells contents apart. Nothing here depends on it to resist forgery. */
export function hashOf(content: string | Uint8Array): string {
  return hash('sha1', content, 'base64url');
}

export const hashOfData = (data: unknown): string => hashOf(JSON.stringify(data));
