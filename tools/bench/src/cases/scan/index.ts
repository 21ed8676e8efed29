import { join } from 'node:path';
import type { Case, Side } from '../../case.ts';
import { digest } from '../../digest.ts';
import { scanners } from './scanners.ts';
import { writeTree } from './tree.ts';

const PEERS = ['fdir', 'tinyglobby', 'fast-glob'];
const fileCount = (quick: boolean): number => (quick ? 100 : 50_000);

function besidePeers(name: string, skipsSubtree: boolean): Case<string> {
  const sides = Object.entries(scanners(skipsSubtree)).map(([side, load]) => {
    const setUp: Side<string> = async ({ fixture }) => {
      const scan = await load();
      return {
        run: () => scan(fixture),
        workDone: (files: string[]) => ({
          files: files.length,
          digest: digest(files.toSorted().join('\n')),
        }),
      };
    };
    return [side, setUp] as const;
  });
  return {
    name,
    description: `the .ts files among 50,000${skipsSubtree ? ', less a subtree of 20,000' : ''}`,
    prepare: ({ dir, quick }) => writeTree(dir, fileCount(quick)),
    sides: Object.fromEntries(sides),
    rounds: 9,
    warmups: 2,
    repeats: 5,
    targets: [
      { side: 'penweave', against: PEERS, speedAtLeast: 1 },
      { side: 'penweave async', against: PEERS.map((peer) => `${peer} async`), speedAtLeast: 1 },
      { side: 'penweave', against: 'readdirSync', timeAtMost: 1.25 },
    ],
  };
}

function atScale(scale: number): Side<string> {
  return async ({ fixture, quick }) => {
    const scan = await scanners(false)['penweave']!();
    return {
      run: () => scan(join(fixture, String(scale))),
      workDone: (files: string[]) => ({ share: files.length / (fileCount(quick) * scale) }),
    };
  };
}

const tenTimes: Case<string> = {
  name: 'ten-times',
  description: '500,000 files beside 50,000',
  prepare({ dir, quick }) {
    for (const scale of [1, 10]) writeTree(join(dir, String(scale)), fileCount(quick) * scale);
    return dir;
  },
  sides: { '50,000': atScale(1), '500,000': atScale(10) },
  rounds: 3,
  targets: [
    { side: '500,000', against: '50,000', timeAtMost: 10 },
    { side: '500,000', against: '50,000', memoryAtMost: 10 },
  ],
};

export default [besidePeers('whole-tree', false), besidePeers('excluded-subtree', true), tenTimes];
