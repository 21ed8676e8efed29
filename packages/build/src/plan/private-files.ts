import { basename, dirname } from 'node:path';
import type { Problem } from '@penweave/problems';
import { displayPath } from '@penweave/problems/internal';
import { deepestHolder, patternList, route } from '@penweave/project/internal';
import type { Project } from '@penweave/project/internal';
import { createMatcher } from '@penweave/scanner';
import type { Plan } from './plan.ts';

/** Files that usually hold credentials, by their path below a root. */
const PRIVATE = new RegExp(
  [
    String.raw`(?:^|/)\.env(?:[.-][^/]*|rc)?$`,
    String.raw`\.(?:env|pem|key|p12|pfx|jks|keystore|tfvars|tfstate)$`,
    String.raw`(?:^|/)\.(?:npmrc|netrc|pgpass|htpasswd|git-credentials|dev\.vars|yarnrc\.yml)$`,
    String.raw`(?:^|/)id_(?:rsa|dsa|ecdsa|ed25519)$`,
    String.raw`(?:^|/)(?:secrets?|credentials)\.(?:json|ya?ml|toml)$`,
    String.raw`(?:^|/)\.(?:ssh|aws)/`,
  ].join('|'),
  'i',
);
const SAMPLE = /[.-](?:example|sample|template|dist)(?:\.\w+)?$/i;

/** A warning for each such file that is copied to the output, though no pattern names it. */
export function privateFilesCopied(project: Project, plan: Plan): Problem[] {
  return [...plan.units.values()].flatMap(({ path, role, origin, output }): Problem[] => {
    if (role !== 'resource' || origin === 'dependency' || output === path) return [];
    const root = deepestHolder(project.roots, path) ?? dirname(path);
    const name = route(root, path);
    if (!PRIVATE.test(name) || SAMPLE.test(name) || isNamed(project, root, path)) return [];
    const [from, to] = [path, output!].map((each) => displayPath(each, project.root));
    return [
      {
        id: 'private-file-copied',
        severity: 'warning',
        message: `"${from}" may hold secrets, and is copied to "${to}"`,
        notes: [
          `Leave it out with "excludes": ["${from}"]. If the output needs it, name it: ` +
            `"resources": { "includes": ["**", "${basename(path)}"] }.`,
        ],
      },
    ];
  });
}

/** A pattern names a file if its last part is more than wildcards. */
function isNamed(project: Project, root: string, path: string): boolean {
  const { resources } = project.config;
  const sets = project.sources.filter((set) => set.root === root);
  if (sets.some(({ files }) => files.includes(path))) return true;
  const written = [project, ...sets].flatMap(({ includes }) =>
    includes.map((each) => each.pattern),
  );
  const forResources = typeof resources === 'object' ? patternList(resources.includes) : [];
  const includes = [...written, ...forResources.flatMap((each) => [each, `**/${each}`])]
    .filter((pattern) => /[^*?.\\/][^\\/]*$/.test(pattern))
    .flatMap((pattern) => [root, project.root].map((base) => ({ pattern, base })));
  return includes.length > 0 && createMatcher({ dir: root, includes }).matches(path);
}
