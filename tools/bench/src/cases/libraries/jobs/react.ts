import type { Job } from './job.ts';

export const react: Job = {
  name: 'react',
  description: "React's production build rendering a shop's page on the server",
  packages: {
    react: { files: /^(?:index|cjs\/react\.production)\.js$/ },
    'react-dom': {
      files:
        /^(?:index|server\.(?:node|browser)|cjs\/react-dom(?:-server(?:-legacy)?\.(?:node|browser))?\.production)\.js$/,
    },
  },
  program: `import React from 'react';
import server from 'react-dom/server';
const { createContext, createElement: h, useContext, useId, useMemo, useState } = React;
const Currency = createContext('EUR');

function Price({ cents }) {
  const currency = useContext(Currency);
  const text = useMemo(() => (cents / 100).toFixed(2), [cents]);
  return h('span', { className: 'price', style: { fontWeight: 600, marginLeft: 4 } }, text, ' ', currency);
}

function Product({ product: { id, title, cents, tags, stock } }) {
  const field = useId();
  const [count, setCount] = useState(1);
  return h('article', { className: 'product', 'data-id': id },
    h('img', { src: '/images/' + id + '.webp', alt: title, width: 240, height: 180, loading: 'lazy' }),
    h('h2', null, h('a', { href: '/products/' + id + '?from=list&page=1' }, title)),
    h(Price, { cents }),
    h('ul', null, tags.map((tag) => h('li', { key: tag }, tag))),
    h('label', { htmlFor: field }, 'Quantity'),
    h('input', { id: field, type: 'number', value: count, onChange: (event) => setCount(event.target.value) }),
    h('button', { type: 'submit', disabled: stock === 0 }, stock === 0 ? 'Sold out' : 'Add to cart'));
}

function Page({ products, number }) {
  return h(Currency.Provider, { value: 'USD' },
    h('header', null, h('h1', null, 'Tea & mugs, page ', number)),
    h('main', null, products.map((product) => h(Product, { key: product.id, product }))));
}

export function job({ products, requests }) {
  let html = '';
  let length = 0;
  for (let number = 0; number < requests; number++) {
    html = server.renderToString(h(Page, { products, number }));
    length += html.length;
  }
  return { html, length };
}
export const probe = () => server.renderToString(h('p'));`,
  input: (quick) => ({
    products: Array.from({ length: 60 }, (_, id) => ({
      id,
      title: `Assam "No. ${id}" <loose leaf>`,
      cents: 450 + id * 35,
      tags: ['black', 'organic', 'new', 'gift'].slice(id % 4),
      stock: id % 7,
    })),
    requests: quick ? 1 : 500,
  }),
};
