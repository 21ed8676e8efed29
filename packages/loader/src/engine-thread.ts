import { createRequire } from 'node:module';
import { workerData } from 'node:worker_threads';
import type * as EngineModule from './engine/engine.ts';
import { tell } from './engine/protocol.ts';
import type { Channel, Numbered, Reply, Request } from './engine/protocol.ts';

const { options, port, signals } = workerData as Channel;
if (process.versions.pnp) {
  const { linkTools } = await import('@penweave/project/internal');
  await linkTools(import.meta.url, options.project.cwd!);
}
// Node loads a graph of modules sooner for `require`, which waits for no turn between two files.
const { Engine }: typeof EngineModule = createRequire(import.meta.url)('./engine/engine.js');
const engine = new Engine(options);

function answer(request: Request): Reply {
  try {
    return engine.answer(request);
  } catch (fault) {
    return { fault };
  }
}

port.on('message', ({ id, body }: Numbered<Request>) =>
  tell(port, signals, { id, body: answer(body) } satisfies Numbered<Reply>),
);

port.on('close', () => {
  engine.close();
  // Only this thread can collect the compiler's process once that has ended.
  setTimeout(() => {}, 1000);
});
