import { readWorkspace } from 'penweave-testing';

export const manifests = readWorkspace('packages').map(({ manifest }) => manifest);

export const entries = manifests.flatMap(({ name, exports }) =>
  Object.entries(exports)
    .filter(([subpath, { types }]) => types && !subpath.startsWith('./internal'))
    .map(([subpath]) => name + subpath.slice(1)),
);

/** What runs inside users' programs, and so is in CommonJS too. */
export const runTime = manifests
  .filter(({ name, scripts }) => scripts.build.includes('--copy') && name !== '@penweave/jest')
  .flatMap(({ name }) => entries.filter((entry) => `${entry}/`.startsWith(`${name}/`)))
  .filter((entry) => !/\/(?:register|coverage)$/.test(entry));
