import { expect, it } from 'vitest';
import { application } from '../capture.ts';

it('lists the loggers, their levels and what set each', async () => {
  const app = application(`
    for (const name of ['shop.cart', 'shop.own', 'db', 'app']) pen.getLogger(name).child({});
    new pen.ClassNameTemplate({ pattern: 'shop.*', level: 'debug' }).register();
    pen.getLogger('shop.own').setLevel('off');
    console.log(JSON.stringify(pen.LoggerManager.listLoggers()));`);
  expect(JSON.parse((await app.run([], { PENWEAVE_LOG: 'db=warn' })).stdout)).toEqual([
    { name: 'app', level: 'INFO', setBy: 'default' },
    { name: 'db', level: 'WARN', setBy: 'environment' },
    { name: 'shop.cart', level: 'DEBUG', setBy: 'template' },
    { name: 'shop.own', level: 'OFF', setBy: 'logger' },
  ]);
});
