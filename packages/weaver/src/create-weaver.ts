import type { AspectDefinition } from './aspects/definition.ts';
import { orderAspects } from './aspects/precedence.ts';
import type { Trust } from './aspects/read-advice.ts';
import { AspectReader } from './aspects/read-aspects.ts';
import { meetsRequirements, selectAspects } from './aspects/selection.ts';
import { applySettings, parseSetting } from './aspects/settings.ts';
import { writeAugmentations } from './augmentations/write-augmentations.ts';
import type { WeaveInput, WeaveResult, WeaverOptions } from './contract.ts';
import { explainLine } from './explain/explain-line.ts';
import { createQuery } from './explain/query.ts';
import { createInspector } from './inspect/create-inspector.ts';
import { review } from './lint/review.ts';
import { isOn } from './logging-settings.ts';
import { MemberMatcher } from './match/member-matcher.ts';
import { aspectType } from './match/place.ts';
import { RuleBook } from './match/rule-book.ts';
import type { TypePattern } from './pointcut/ast.ts';
import { collecting, type Problem } from './problem.ts';
import { unweave } from './reweave/record.ts';
import { isDeclarationFile, isSource } from './source/parse.ts';
import { Program } from './types/program.ts';
import { TypeSystem } from './types/type-system.ts';
import {
  type FileResult,
  untouched,
  weaveAspectText,
  weaveFile,
  weaveProgramText,
} from './weave/weave-file.ts';
import type { AspectSummary, Weaver } from './weaver.ts';

/**
 * Reads the aspects, and gives a weaver for the files of one program.
 *
 * @example
 * const weaver = createWeaver({ host, aspectFiles: ['/app/src/audit.aspect.ts'] });
 * const { code, map } = weaver.weave({ path, text, importSpecifier: () => './audit.aspect.js' });
 */
export function createWeaver(options: WeaverOptions): Weaver {
  const aspectFiles = new Set(options.aspectFiles);
  const program = new Program(options.host, options.programFiles ?? [], (path, text) => {
    // An aspect that was split where it lies is read as it was written.
    const unwoven = aspectFiles.has(path) ? unweave(text) : undefined;
    return unwoven?.kind === 'restored' ? unwoven.text : text;
  });
  const types = new TypeSystem(program, options.types);
  const members = new MemberMatcher(types);
  const problems: Problem[] = [];

  const isWeavable = (path: string): boolean =>
    isSource(path) &&
    !isDeclarationFile(path) &&
    !aspectFiles.has(path) &&
    !/\.aspect\.\w+$/.test(path) &&
    !/^(?:@penweave\/|penweave$)/.test(program.identify(path).package?.name ?? '');

  const split = new Set<string>();
  const trust: Trust = {
    // An installed aspect may be upgraded under code that is not woven again.
    reads: (path) => options.inline !== false && !/[\\/]node_modules[\\/]/.test(path),
    splits: (path) => aspectFiles.has(path) && !!options.weavesAspect?.(path) && !!split.add(path),
  };
  const [found, aspectReads] = program.tracking(() =>
    new AspectReader(types, problems, trust).read(options.aspectFiles),
  );
  const [{ all, active, rules, isBroken }, ruleReads] = program.tracking(() => {
    applySettings(found, options.aspects ?? [], problems);
    const isNamed = (pattern: TypePattern, aspect: AspectDefinition): boolean =>
      members.typeMatcher.match(pattern, aspectType(aspect)) === true;
    const patterns = (setting: 'include' | 'exclude' | 'dump'): TypePattern[] =>
      (options[setting] ?? []).flatMap(
        (text) => collecting(problems, () => parseSetting(text, `weaver.${setting}`)) ?? [],
      );
    const limits = {
      include: patterns('include'),
      exclude: patterns('exclude'),
      dump: patterns('dump'),
      isWeavable,
    };
    const switchedOn = selectAspects(found, options, isNamed, problems).filter((aspect) =>
      meetsRequirements(aspect, types, options, problems),
    );
    const ordered = orderAspects(switchedOn, isNamed, problems);
    // With a broken aspect, weaving the rest could only make a program that is wrong in silence.
    const hasErrors = problems.some(({ severity }) => severity === 'error');
    return {
      isBroken: hasErrors,
      all: [...new Set([...ordered, ...found])],
      active: ordered,
      rules: new RuleBook(hasErrors ? [] : ordered, limits, types, members),
    };
  });

  const context = { rules, options, aspects: all, active, isWeavable };
  const weaver: Weaver = {
    aspects: all.map((aspect) => summarize(aspect, active.includes(aspect))),
    problems,
    aspectDependencies:
      aspectReads === 'program' ? [...options.aspectFiles, ...program.files] : [...aspectReads],
    mayAffect(path) {
      if (!isWeavable(path)) return split.has(path);
      const identity = program.identify(path);
      const mayTouchAny = isOn(options.logging) || rules.runtimeTypes.hasBrands;
      if (mayTouchAny && rules.mayChange(identity)) return true;
      return rules.selectorsFor(identity).length > 0 || rules.mayDeclareIn(identity);
    },
    mayBrand: (path, text) => isWeavable(path) && rules.runtimeTypes.mayBrand(text),
    weave(input): WeaveResult {
      if (!isBroken && aspectFiles.has(input.path)) {
        const weave = (unwoven: WeaveInput): FileResult =>
          split.has(input.path) ? weaveAspectText(unwoven, program) : untouched(unwoven.text);
        return { ...weaveFile(input, options, weave), dependencies: [] };
      }
      if (isBroken || !isWeavable(input.path))
        return { ...untouched(input.text), dependencies: [] };
      types.forget();
      const [result, reads] = program.tracking(() =>
        withinLimits(input, () =>
          weaveFile(input, options, (unwoven) => weaveProgramText(unwoven, rules, options)),
        ),
      );
      const isWide = reads === 'program' || ruleReads === 'program';
      return {
        ...result,
        dependencies: isWide ? 'program' : [...reads].filter((path) => path !== input.path),
      };
    },
    review: (matches) => (isBroken ? [] : review(context, active, matches)),
    augmentations: (augmentationOptions) => writeAugmentations(rules, augmentationOptions),
    explain(input, line) {
      const { matches } = weaver.weave({ ...input, importSpecifier: () => '', sourceMap: false });
      return explainLine(context, input, line, matches);
    },
    query: (pointcut) => createQuery(context, pointcut),
    inspect: () => createInspector(context),
  };
  return weaver;
}

function summarize(
  { name, qualifiedName, span, members }: AspectDefinition,
  active: boolean,
): AspectSummary {
  const summaries = members.map((member) => ({
    key: member.key,
    kind: member.kind,
    pointcut: member.text,
    span: member.span,
  }));
  return { name, qualifiedName, span, active, members: summaries };
}

function withinLimits({ path, text }: WeaveInput, weave: () => FileResult): FileResult {
  try {
    return weave();
  } catch (error) {
    if (!(error instanceof RangeError) || !error.message.includes('call stack')) throw error;
    const fix =
      'Leave the file out with "weaver": { "exclude": [...] }, or give Node a larger --stack-size.';
    const problem: Problem = {
      id: 'nesting-too-deep',
      severity: 'error',
      message: 'this file nests too deeply to be woven',
      span: { path, start: 0, end: 0 },
      notes: [fix],
    };
    return untouched(text, [problem]);
  }
}
