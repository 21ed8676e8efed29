import { describeTokens } from '@penweave/problems/internal';

const RULES = `Flags apply from left to right, after "warnings" in penweave.json.
  -warn:a,b      warn of exactly these        -err:a,b      exactly these are errors
  -warn:+a,b     of these too                 -err:+a,b     these too
  -warn:-a,b     not of these                 -err:-a,b     these are warnings again
  -warn:none     of nothing                   -err:none     all are warnings again
A sign holds until the next one. Case and dashes do not matter, so the id that a problem shows is
a token too.`;

/** The text of `-help:warn`. */
export function warningHelp(): string {
  const { tokens, projectIds, javaOnly } = describeTokens();
  const rows = tokens.map(
    ({ mark, name, about }) => `  ${mark.padEnd(4)}${name.padEnd(34)}${about}`,
  );
  const list = (names: string[]): string =>
    names
      .join(', ')
      .replace(/(.{1,96})(?: |$)/g, '  $1\n')
      .trimEnd();
  return [
    RULES,
    ['Tokens (+ is on by default):', ...rows].join('\n'),
    `Problems with aspects and settings, all on by default:\n${list(projectIds)}`,
    `For Java only; name one to see why:\n${list(Object.keys(javaOnly))}`,
  ].join('\n\n');
}
