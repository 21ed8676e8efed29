// The preset lists this among the `setupFiles`, and its runner takes it out again.
throw new Error(
  'Penweave cannot weave these tests, since the config\'s "runner" replaces that of ' +
    '@penweave/jest. Take out either "runner" or "preset".',
);

// oxlint-disable-next-line unicorn/require-module-specifiers -- It makes the file a module.
export {};
