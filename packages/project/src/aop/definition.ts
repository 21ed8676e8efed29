import { didYouMean, failConfig, weaverModule } from '@penweave/problems/internal';
import type { AspectSettings, LintSettings } from '@penweave/weaver';
import type { WeaverConfig } from '../config/config.ts';
import { readXml } from './read-xml.ts';
import type { Element } from './read-xml.ts';

/** What one `aop.xml` says. Every pattern is a type pattern. */
export interface Definition {
  aspects: AspectSettings[];
  aspectIncludes: string[];
  aspectExcludes: string[];
  include: string[];
  exclude: string[];
  dump: { within: string; isBeforeAndAfter: boolean }[];
  options: WeaverConfig;
}

/** Each element's children, then its attributes. The first is required, except on `weaver`. */
const GRAMMAR: Record<string, [children: string[], attributes: string[]]> = {
  aspectj: [['aspects', 'weaver'], []],
  aspects: [['aspect', 'include', 'exclude'], []],
  aspect: [[], ['name', 'scope', 'requires']],
  weaver: [['include', 'exclude', 'dump'], ['options']],
  include: [[], ['within']],
  exclude: [[], ['within']],
  dump: [[], ['within', 'beforeandafter']],
};

/** These tune the weaving of bytecode or the Java weaver's own logging. */
const WITHOUT_EFFECT = [
  /^-(?:verbose|debug|timers|Xlint:default|Xreweavable|XlazyTjp)$/i,
  /^-(?:warn|Xjoinpoints|Xset|XmessageHandlerClass|loadersToSkip):/i,
];

export function readDefinition(path: string): Definition {
  const root = readXml(path);
  check(root, ['aspectj']);
  const all = (section: string, name: string): Element['attributes'][] =>
    root.children
      .flatMap((child) => (child.name === section ? child.children : []))
      .filter((child) => child.name === name)
      .map((child) => child.attributes);
  const patterns = (section: string, name: string): string[] =>
    all(section, name).map(({ within }) => typePattern(within!));
  return {
    aspects: all('aspects', 'aspect').map(({ name, scope, requires }) => ({
      name: name!.trim(),
      scope: scope === undefined ? undefined : typePattern(scope),
      requires: requires?.split(',').map((each) => each.trim()),
    })),
    aspectIncludes: patterns('aspects', 'include'),
    aspectExcludes: patterns('aspects', 'exclude'),
    include: patterns('weaver', 'include'),
    exclude: patterns('weaver', 'exclude'),
    dump: all('weaver', 'dump').map(({ within, beforeandafter }) => ({
      within: typePattern(within!),
      isBeforeAndAfter: beforeandafter === 'true',
    })),
    options: Object.assign({}, ...root.children.flatMap(optionsOf)),
  };
}

function check({ name, attributes, children, span }: Element, allowed: string[]): void {
  const choices = (word: string, names: string[]): string[] => {
    const listed = names.length > 0 ? `Expected: ${names.join(', ')}.` : 'Remove it.';
    return [didYouMean(word, names)[0] ?? listed];
  };
  if (name === 'concrete-aspect')
    failConfig('<concrete-aspect> is not supported', ['Write it as a *.aspect.ts file.'], span);
  if (!allowed.includes(name))
    failConfig(`<${name}> does not belong here in aop.xml`, choices(name, allowed), span);
  const [inner, known] = GRAMMAR[name]!;
  for (const key of Object.keys(attributes)) {
    if (known.includes(key) || /^xmlns\b|:/.test(key)) continue;
    failConfig(`<${name}> has no attribute "${key}"`, choices(key, known), span);
  }
  const [needed] = name === 'weaver' ? [] : known;
  if (needed && !attributes[needed]?.trim()) failConfig(`<${name}> needs "${needed}"`, [], span);
  for (const child of children) check(child, inner);
}

/** XML has no room for a bare `&&`, so AspectJ lets words stand for the operators. */
function typePattern(text: string): string {
  return text
    .replaceAll(/\s(?:AND|and)\s/g, ' && ')
    .replaceAll(/\s(?:OR|or)\s/g, ' || ')
    .replaceAll(/(?<=^|[\s(])NOT\s+/g, '!')
    .trim();
}

function optionsOf({ attributes, span }: Element): WeaverConfig[] {
  return (attributes.options?.match(/\S+/g) ?? []).map((option): WeaverConfig => {
    if (/^-showWeaveInfo$/i.test(option)) return { showWeaveInfo: true };
    if (/^-makeAjReflectable$/i.test(option)) return { reflectable: true };
    if (/^-XnoInline$/i.test(option)) return { inline: false };
    const overWeaving = /^-Xset:(?:.*,)?overWeaving=(true|false)(?:,|$)/i.exec(option)?.[1];
    if (overWeaving) return { overWeaving: overWeaving.toLowerCase() === 'true' };
    const severity =
      option === '-nowarn' ? 'ignore' : /^-Xlint:(ignore|warning|error)$/.exec(option)?.[1];
    if (severity) {
      const { lintDefaults } = weaverModule();
      const ids = Object.entries(lintDefaults).flatMap(([id, usual]) =>
        usual === 'info' ? [] : id,
      );
      return { lint: Object.fromEntries(ids.map((id) => [id, severity])) as LintSettings };
    }
    if (WITHOUT_EFFECT.some((pattern) => pattern.test(option))) return {};
    const known = [
      '-showWeaveInfo',
      '-Xset:overWeaving=true',
      '-Xlint:ignore',
      '-Xlint:error',
      '-nowarn',
    ];
    const [note = `The usual ones are ${known.join(', ')}.`] = didYouMean(option, known);
    return failConfig(`"${option}" is not an option of the weaver`, [note], span);
  });
}
