import { workerData } from 'node:worker_threads';
import type { RelayData, RelayReply } from './relay.ts';
import { Server } from './server.ts';
import type { Method } from './server.ts';

const { cwd, port, bell } = workerData as RelayData;
let server: Server | undefined;

function ring(): void {
  Atomics.add(bell, 0, 1);
  Atomics.notify(bell, 0);
}

async function ask(method: Method, payload: string | undefined): Promise<RelayReply> {
  try {
    const result = await (server ??= new Server(cwd)).request(
      method,
      JSON.parse(payload ?? 'null'),
    );
    return { result: JSON.stringify(result) ?? '' };
  } catch (error) {
    return { error: (error as Error).message };
  }
}

port.on('message', async ({ method, payload }: { method?: Method; payload?: string }) => {
  if (method === undefined) {
    server?.close();
    return port.close();
  }
  port.postMessage(await ask(method, payload));
  ring();
});
ring();
