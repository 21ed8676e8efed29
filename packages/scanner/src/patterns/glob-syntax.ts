import { isAbsolute, resolve } from 'node:path';
import type Picomatch from 'picomatch';
import { absoluteAnchors, relativeAnchors } from './anchor.ts';
import { splitOutside } from './braces.ts';
import type { Pattern } from './pattern-list.ts';
import type { Rule, RuleContext } from './rule.ts';
import { GLOBSTAR, literalSegment, toNfc } from './segment.ts';
import type { NameTest, Segment } from './segment.ts';

const NEGATION = /^!(?!\()/;
/** What may match across a `/`: a slash in a group, a globstar, or anything negated. */
const CROSSES_FOLDERS = /\/|\*\*|!\(|\[[!^:]|["|\\]|[)\]][*+?]/;
/** What may match no character, so that picomatch lets the path end before it. */
const MAY_BE_EMPTY = /^$|[?*]\(|[{,][,}]/;

/** picomatch decides on every path. The segments only tell the walk which folders to skip. */
export function compileGlob(pattern: Pattern, { dir, caseSensitive }: RuleContext): Rule[] {
  let text = toNfc(pattern.pattern);
  let excludes = pattern.kind !== 'include';
  if (!excludes && NEGATION.test(text)) [text, excludes] = [text.slice(1), true];

  const steps = /^(?:\.\.?\/)*/.exec(text)![0];
  const up = steps.split('..').length - 1;
  const anchors = isAbsolute(text)
    ? absoluteAnchors(dir)
    : relativeAnchors(dir, resolve(pattern.base ?? dir), up, text.startsWith('**'));
  const glob = text
    .slice(steps.length)
    .replace(/\/$/, '/**')
    .replace(/^\/+/, '')
    .replace(/^[a-z]:\//, (drive) => (isAbsolute(text) ? drive.toUpperCase() : drive));

  const picomatch = loadPicomatch();
  const compile = (part: string): NameTest => {
    const isMatch = picomatch(part || '**', { dot: true, nocase: !caseSensitive, windows: false });
    return (path) => isMatch(toNfc(path));
  };
  const isMatch = compile(glob);
  const { segments, exact } = approximate(glob, compile);
  return anchors.map(({ above, below }) => ({
    pattern,
    excludes,
    above,
    segments: [...below.map((name) => literalSegment(name, caseSensitive)), ...segments],
    confirm: (path) => isMatch([...above, ...path.split('/').slice(below.length)].join('/')),
    exact,
  }));
}

/** Most scans use Ant's patterns, and would spend longer loading this than scanning. */
function loadPicomatch(): typeof Picomatch {
  return process.getBuiltinModule('node:module').createRequire(import.meta.url)('picomatch');
}

/** Segments that accept at least what the glob accepts. */
function approximate(
  glob: string,
  compile: (part: string) => NameTest,
): { segments: Segment[]; exact: boolean } {
  if (NEGATION.test(glob) || glob.includes('|')) return { segments: [GLOBSTAR], exact: false };
  const segments: Segment[] = [];
  for (const part of splitOutside(glob, /\//, '{}()[]')) {
    if (part === '**') segments.push(GLOBSTAR);
    else if (MAY_BE_EMPTY.test(part) || part.startsWith('!') || CROSSES_FOLDERS.test(part)) {
      return { segments: [...segments, GLOBSTAR], exact: false };
    } else segments.push({ text: part === '*' ? '.*' : `glob:${part}`, test: compile(part) });
  }
  return { segments, exact: true };
}
