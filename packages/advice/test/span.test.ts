import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder, linkPackages, runNode, workspaceRoot } from 'penweave-testing';
import { expect, test } from 'vitest';
import { runWoven } from './woven.ts';

const sdk = {
  packages: ['@opentelemetry/api', '@opentelemetry/sdk-trace-node'],
  setUp: `import { trace } from '@opentelemetry/api';
    import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
    const exporter = new InMemorySpanExporter();
    const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
    async function finished() {
      await provider.forceFlush();
      const spans = exporter.getFinishedSpans();
      const nameOf = (id) => spans.find((span) => span.spanContext().spanId === id)?.name;
      return spans.map(({ name, kind, attributes, status, events, parentSpanContext }) =>
        ({ name, kind, attributes, status, events, parent: nameOf(parentSpanContext?.spanId) }));
    }`,
};

test('spans have the right parents across await, generators and concurrent calls', async () => {
  const { out } = await runWoven({
    ...sdk,
    members: `spans: around(all, span({ name: (jp) => jp.signature.name + ' ' + jp.args[0] }))`,
    shop: `export async function order(id, gate, manual) {
        await gate;
        for await (const row of rows(id)) pay(id);
        manual();
      }
      async function* rows(id) { await new Promise(setImmediate); yield read(id); }
      function read(id) {}
      function pay(id) {}`,
    main: `provider.register();
      const manual = (id) => () => trace.getTracer('app').startSpan('manual ' + id).end();
      let open;
      const first = shop.order('a', new Promise((resolve) => (open = resolve)), manual('a'));
      const second = shop.order('b', null, manual('b'));
      open();
      await Promise.all([first, second]);
      out.spans = await finished();`,
  });
  const parents = Object.fromEntries(out.spans.map(({ name, parent }) => [name, parent]));
  const tree = (id) => ({
    [`order ${id}`]: undefined,
    [`rows ${id}`]: `order ${id}`,
    [`read ${id}`]: `rows ${id}`,
    [`pay ${id}`]: `order ${id}`,
    [`manual ${id}`]: `order ${id}`,
  });
  expect(parents).toStrictEqual({ ...tree('a'), ...tree('b') });
});

test('records the place and the error, from when the SDK is registered', async () => {
  const { out } = await runWoven({
    ...sdk,
    members: `spans: around(all, span({ kind: 'client', attributes: (jp) => ({ id: jp.args[0].id }) }))`,
    shop: `export class Bank { async charge(order) { if (order) throw new RangeError('declined'); return 'free'; } }`,
    main: `const bank = new shop.Bank();
      await bank.charge({ id: 0 }).catch(() => {});
      provider.register();
      await bank.charge({ id: 7 }).catch((error) => (out.error = error.message));
      out.despiteBrokenOption = await bank.charge();
      out.spans = await finished();`,
  });
  expect(out).toMatchObject({ error: 'declined', despiteBrokenOption: 'free' });
  expect(out.spans).toMatchObject([
    {
      name: 'Bank.charge',
      kind: 2,
      status: { code: 2, message: 'RangeError: declined' },
      events: [{ name: 'exception', attributes: { 'exception.message': 'declined' } }],
      attributes: {
        id: 7,
        'error.type': 'RangeError',
        'code.function.name': 'shop.Bank.charge',
        'code.file.path': 'src/shop.js',
        'code.line.number': 1,
      },
    },
    { name: 'Bank.charge', status: { code: 0 } },
  ]);
});

test("names an error by its class, and keeps pen's secrets out of the span", async () => {
  const { out } = await runWoven({
    ...sdk,
    members: `spans: around(all, span())`,
    shop: `class PayError extends Error {}
      export function pay(url) { throw new PayError('refused ' + url); }`,
    main: `provider.register();
      (await import('penweave/pen')).redact({ keys: ['token'] });
      try { shop.pay('/pay?token=hunter2'); } catch {}
      out.spans = await finished();`,
  });
  expect(out.spans[0].attributes['error.type']).toBe('PayError');
  expect(out.spans[0].events[0].attributes['exception.type']).toBe('PayError');
  expect(JSON.stringify(out.spans)).not.toContain('hunter2');
});

test('without OpenTelemetry the package loads, and span says what to install', async () => {
  const dir = createFolder({
    'package.json': { type: 'module' },
    'main.js': `import { span } from './advice/index.js';
      try { span(); } catch (error) { console.log(error.message); }`,
  });
  cpSync(join(workspaceRoot, 'packages/advice/dist'), join(dir, 'advice'), { recursive: true });
  linkPackages(dir, ['@penweave/pen']);
  const { stdout } = await runNode(['main.js'], { cwd: dir });
  expect(stdout).toContain('span() cannot load @opentelemetry/api. Install it');
});
