/** How long after one request the next is looked for. */
const AWAKE_MS = 30;
const NAP_MS = 0.1;

const nap = new Int32Array(new SharedArrayBuffer(4));
let until = 0;

/**
 * Keeps the event loop of the thread for hooks turning for a while. Node lets it run dry after each
 * request, and takes the next only once all of V8's background work in the process is done. That
 * can be tens of milliseconds, as when the program's thread has a large function optimised.
 */
export function stayAwake(): void {
  if (until === 0) setImmediate(turn);
  until = process.uptime() + AWAKE_MS / 1000;
}

function turn(): void {
  if (process.uptime() > until) return void (until = 0);
  // Node polls for requests once a turn. A timer would be too slow, and a bare loop takes a core.
  Atomics.wait(nap, 0, 0, NAP_MS);
  setImmediate(turn);
}
