import type { WeaveInput, WeaveResult, WeaverOptions } from '../contract.ts';
import { applyEdits } from '../emit/edits.ts';
import { addFrame } from '../emit/frame.ts';
import { mapEdits } from '../emit/map-edits.ts';
import { WovenFile } from '../emit/woven-file.ts';
import { mayLog } from '../logging-settings.ts';
import { findLoggingCalls, isWithin } from '../logging/find-calls.ts';
import { rewriteLoggingCalls } from '../logging/rewrite.ts';
import type { RuleBook } from '../match/rule-book.ts';
import type { Problem } from '../problem.ts';
import { findEarlierWeave, isGenerated } from '../reweave/earlier-weave.ts';
import { applyAndRecord, endOfCode, unweave } from '../reweave/record.ts';
import { bodyMark } from '../shadows/foreign-syntax.ts';
import { isOptedOut } from '../source/annotations.ts';
import type { Node } from '../source/nodes.ts';
import { SourceModule } from '../source/source-module.ts';
import { typeOfDeclaration, typesIn } from '../types/declarations.ts';
import type { Program } from '../types/program.ts';
import { brandClasses } from './brand-classes.ts';
import { addReflection } from './reflection.ts';
import { Report } from './report.ts';
import { changedSince, reportEarlier } from './report-earlier.ts';
import { splitAroundAdvice } from './weave-aspect.ts';
import type { WeaveContext } from './weave-context.ts';
import { weaveShadows } from './weave-shadows.ts';
import { weaveTypes } from './weave-types.ts';

export type FileResult = Omit<WeaveResult, 'dependencies'>;

export function untouched(text: string, problems: Problem[] = []): FileResult {
  return { code: text, changed: false, matches: [], problems, imports: [] };
}

/** @param weave Weaves a text that holds no earlier weave, or one that is to stay. */
export function weaveFile(
  input: WeaveInput,
  options: WeaverOptions,
  weave: (input: WeaveInput) => FileResult,
): FileResult {
  const { path } = input;
  const unwoven = options.overWeaving ? undefined : unweave(input.text);
  if (unwoven?.kind === 'newer') {
    const message =
      `this file was woven in format ${unwoven.version}, ` + 'by a later version of Penweave';
    const error: Problem = {
      id: 'woven-file-changed',
      severity: 'error',
      message,
      span: { path, start: 0, end: 0 },
      notes: ['Upgrade Penweave, or start from the unwoven file.'],
    };
    return untouched(input.text, [error]);
  }
  const original = unwoven?.kind === 'restored' ? unwoven.text : undefined;
  const result = weave({ ...input, text: original ?? input.text });
  const isRefused = result.problems.some(
    ({ id }) => id === 'syntax-error' || id === 'woven-file-changed',
  );
  const code = isRefused ? input.text : result.code;
  return {
    ...result,
    code,
    changed: code !== input.text,
    ...(original === undefined ? {} : { original }),
  };
}

export function weaveProgramText(
  input: WeaveInput,
  rules: RuleBook,
  options: WeaverOptions,
): FileResult {
  const { path, text } = input;
  const identity = rules.types.program.identify(path);
  const { brandsOnly = false } = input;
  const selectors = brandsOnly ? [] : rules.selectorsFor(identity);
  const declares = !brandsOnly && rules.mayDeclareIn(identity);
  const logs = !brandsOnly && mayLog(options.logging, text) && rules.mayChange(identity);
  const brands = rules.runtimeTypes.mayBrand(text) && (brandsOnly || rules.mayChange(identity));
  if (selectors.length === 0 && !declares && !logs && !brands) return untouched(text);
  const module = new SourceModule(path, text, identity, input.format);
  if (module.problems.length > 0) return untouched(text, module.problems);
  const earlier = findEarlierWeave(module);
  if (earlier && !earlier.wasTypeScript && !options.overWeaving)
    return untouched(text, [changedSince(module, earlier)]);

  const hasTags = text.includes('@noweave');
  // A file in which classes were only branded has no link by which to find that weave.
  const hasGenerated = !!earlier || text.includes('"penweave.brands"');
  const isExempt = (node: Node): boolean =>
    text.endsWith(bodyMark, node.start) ||
    (hasTags && isOptedOut(module, node)) ||
    (hasGenerated && isGenerated(node));
  const calls = logs ? findLoggingCalls(module, rules, options.logging!, isExempt) : [];
  const stripped = calls.flatMap(({ node, isStripped }) => (isStripped ? node : []));
  const context: WeaveContext = {
    module,
    rules,
    options,
    file: new WovenFile(module),
    report: new Report(module, options.lint),
    applies: ({ binding }) => !earlier?.labels.has(binding.label),
    isOffLimits: (node) => isExempt(node) || stripped.some((call) => isWithin(call, node)),
    reflection: options.reflectable ? { advice: [], introductions: [] } : undefined,
  };
  const applicable = selectors.filter(({ member }) => context.applies(member.aspect));
  if (earlier) reportEarlier(context, earlier, selectors);
  if (brands) brandClasses(context, brandsOnly);
  if (declares) weaveTypes(context);
  const advised = weaveShadows(context, applicable);
  rewriteLoggingCalls(context.file, calls, advised);
  addReflection(context);

  const { file, report } = context;
  const matches = report.matches.toSorted((a, b) => a.span.start - b.span.start);
  const { problems } = report;
  if (file.edits.isEmpty) return { ...untouched(text, problems), matches };
  const isDumped = rules.isDumped(() => [
    typeOfDeclaration(module.program, module),
    ...typesIn(module),
  ]);
  return { ...finished(file, input), matches, problems, ...(isDumped && { isDumped }) };
}

/** An aspect's file takes no advice, but its own is made ready to run in place. */
export function weaveAspectText(input: WeaveInput, program: Program): FileResult {
  const { path, text } = input;
  const file = new WovenFile(new SourceModule(path, text, program.identify(path), input.format));
  if (file.module.problems.length === 0) splitAroundAdvice(file, program);
  return file.edits.isEmpty ? untouched(text) : finished(file, input);
}

function finished(file: WovenFile, input: WeaveInput): FileResult {
  const { path, text } = input;
  addFrame(file, input.importSpecifier, endOfCode(text));
  const merged = file.edits.merged();
  const { code, edits } = file.module.isTypeScript
    ? { code: applyEdits(text, merged), edits: merged }
    : applyAndRecord(text, merged);
  return {
    code,
    changed: true,
    matches: [],
    problems: [],
    map: input.sourceMap === false ? undefined : mapEdits(path, text, edits),
    edits: edits.map(({ start, end, text: added }) => ({ start, end, length: added.length })),
    imports: [...new Set(file.bindings.map((binding) => binding.path))],
  };
}
