import { run } from 'penweave-testing';
import { expect, test } from 'vitest';
import { nodeVersions, unusableVersions } from '../index.ts';

test.for([22, 24, 26])('the tests also run on Node %i', async (major, { skip }) => {
  skip(major in unusableVersions, `No test runs on Node ${major}: ${unusableVersions[major]}`);
  expect((await run(nodeVersions[major], ['--version'])).stdout).toMatch(`v${major}.`);
});
