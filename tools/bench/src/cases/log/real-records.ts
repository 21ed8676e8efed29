import type { PinoLike } from './writers.ts';

/** Logs the record of this number. Its values are made anew, as a server's are. */
export type LogOne = (log: PinoLike, index: number) => void;

const NAMES = ['Zoë', 'José', 'Łukasz', 'ann', 'Søren', 'François', 'bob'];
const PRODUCTS = ['crème brûlée', 'thé vert', 'jalapeño', 'Käse', 'tea'];
const AGENTS = [
  'Mozilla/5.0 (X11; Linux x86_64; rv:131.0) Gecko/20100101 Firefox/131.0',
  'curl/8.5.0',
  'Shop/4.2 (iPhone; iOS 18.1)',
];

function pick(list: string[], index: number): string {
  return list[index % list.length]!;
}

/** No two are the same, so that no cache of whole messages could help. */
export const message: LogOne = (log, index) =>
  log.info(`${pick(NAMES, index)} ordered "${pick(PRODUCTS, index)}" in cart ${index}`);

export const fields: LogOne = (log, index) =>
  log.info(
    {
      orderId: index,
      user: pick(NAMES, index),
      total: (index % 10_000) / 100,
      token: `tok_${index}`,
    },
    'order placed',
  );

export const request: LogOne = (log, index) =>
  log.child({ reqId: `req-${index}`, tenant: 'acme' }).info(
    {
      req: {
        method: index % 4 === 0 ? 'POST' : 'GET',
        url: `/api/orders/${index}?page=${index % 9}`,
        headers: {
          host: 'shop.example.com',
          'user-agent': pick(AGENTS, index),
          authorization: `Bearer ${index}`,
        },
      },
      res: { statusCode: index % 50 === 0 ? 404 : 200 },
      user: { id: index % 1000, name: pick(NAMES, index) },
      items: [
        { sku: `A-${index % 100}`, quantity: 1 },
        { sku: `B-${index % 37}`, quantity: 2 },
      ],
      responseTime: (index % 500) / 10,
    },
    'request completed',
  );
