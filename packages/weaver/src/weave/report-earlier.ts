// What to say of a file that holds an earlier weave.
import { isAdvice } from '../aspects/definition.ts';
import type { Selector } from '../match/rule-book.ts';
import type { Problem } from '../problem.ts';
import { type EarlierWeave, hidesAccesses } from '../reweave/earlier-weave.ts';
import { SourceModule } from '../source/source-module.ts';
import type { WeaveContext } from './weave-context.ts';

export function changedSince(module: SourceModule, { node }: EarlierWeave): Problem {
  return {
    id: 'woven-file-changed',
    severity: 'error',
    message: `${module.identity.file} was changed by another tool after it was woven`,
    span: module.spanOf(node),
    notes: [
      'The earlier weave cannot be taken out without losing those changes.',
      'To weave on top of it and keep them, set "weaver": { "overWeaving": true } ' +
        'or pass -Xset:overWeaving=true.',
    ],
  };
}

export function reportEarlier(
  context: WeaveContext,
  earlier: EarlierWeave,
  selectors: readonly Selector[],
): void {
  const { module, report, rules, options } = context;
  const span = module.spanOf(earlier.node);
  const members = [...selectors.map(({ member }) => member), ...rules.declared.all];
  const repeated = members.filter(({ aspect }) => !context.applies(aspect));
  const subject = {
    anchor: earlier.node,
    kind: 'module',
    signature: module.identity.name,
    name: '',
    declaringType: '',
    within: () => '',
  };
  for (const member of new Set(repeated))
    report.match(member, subject, false, 'the aspect is already woven into this file');
  if (repeated.length > 0 && !options.overWeaving) {
    const names = [...new Set(repeated.map(({ aspect }) => aspect.name))].join(', ');
    const notes = [
      'It was compiled from woven TypeScript and is not woven twice. ' +
        'To change that weave, build the TypeScript again.',
    ];
    report.lint('already-woven', {
      id: 'already-woven',
      message: `${module.identity.file} already holds ${names}`,
      span,
      notes,
    });
  }
  const hidden = selectors.find(
    ({ member, kinds }) =>
      isAdvice(member) &&
      context.applies(member.aspect) &&
      [...kinds].some((kind) => /-call$|^field-/.test(kind)),
  );
  if (hidden && hidesAccesses(module)) {
    const message =
      `${hidden.member.aspect.name} cannot see the calls and field accesses ` +
      'that an earlier weave rewrote';
    report.lint('hidden', {
      id: 'cannot-weave',
      message,
      span,
      notes: ['Weave both aspects into the unwoven file at once.'],
    });
  }
}
