import type { Failure } from '@penweave/pen/internal';

const QUOTED_CHARACTERS = 200;
/** What Node reports when a server hangs up on a request. */
const HUNG_UP = new Set(['ECONNRESET', 'EPIPE', 'UND_ERR_SOCKET']);

export function responseFailure({ status, headers }: Response, answer: string): Failure {
  const isRedirect = status < 400;
  const detail = isRedirect
    ? 'It redirects, so set url to the final address.'
    : answer.slice(0, QUOTED_CHARACTERS).replaceAll(/\s+/g, ' ');
  const error = Object.assign(new Error(`The server answered ${status}. ${detail}`.trim()), {
    status,
  });
  if (status === 413) return { kind: 'too-large', error };
  if (isRedirect || [401, 403, 404, 405].includes(status)) return { kind: 'denied', error };
  if (status < 500 && status !== 408 && status !== 429) return { kind: 'rejected', error };
  return { kind: 'outage', error, retryAfter: pauseOf(headers.get('retry-after') ?? '') };
}

/** The header is a count of seconds or a date. */
function pauseOf(retryAfter: string): number {
  const isCount = /^\d+$/.test(retryAfter);
  return (isCount ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - Date.now()) || 0;
}

export function connectionFailure(thrown: unknown): Failure {
  // Node's own message is only "fetch failed".
  const error = thrown instanceof TypeError && thrown.cause ? thrown.cause : thrown;
  const code = (error as { code?: string } | undefined)?.code ?? '';
  return { kind: HUNG_UP.has(code) ? 'cut-off' : 'outage', error };
}
