import { titleOf } from '../aspects/definition.ts';
import type { ExplainContext } from '../explain/explain-context.ts';
import { deadNameFinder } from '../lint/dead-names.ts';
import { namesUsedBy, type TypeUse } from '../lint/name-uses.ts';
import { deadNameProblem } from '../lint/review.ts';
import { modifiers, typeCategories } from '../pointcut/ast.ts';
import { namePattern } from '../pointcut/name-pattern.ts';
import { lint } from '../problem.ts';
import { SourceModule } from '../source/source-module.ts';
import { typeOfDeclaration } from '../types/declarations.ts';
import { namesIn } from '../types/type-info.ts';
import { describeType, inheritedMembers, outlineOf } from './declarations.ts';
import { PatternFinder } from './find-patterns.ts';
import type { Inspector } from './inspector.ts';
import { NameFinder, namesType } from './name-finder.ts';

function useOf(text: string): TypeUse {
  const name = namePattern(text, { path: '', start: 0, end: 0 });
  return { kind: 'type', name, subtypes: false, site: 'used', isProven: false };
}

export function createInspector(context: ExplainContext): Inspector {
  const { types } = context.rules;
  const names = new NameFinder(context);
  const predicates = context.aspects.flatMap((aspect) => [...aspect.predicates.keys()]);
  return {
    words: { modifiers, categories: typeCategories, predicates: [...new Set(predicates)] },
    patterns: (paths) => new PatternFinder(context, names).find(paths),
    deadNames() {
      const findDead = deadNameFinder(context);
      return context.active
        .filter(({ module }) => namesIn(module.identity, '').dependency === undefined)
        .flatMap((aspect) => aspect.members)
        .flatMap((member) =>
          findDead(namesUsedBy(member, false)).flatMap((dead) =>
            lint(context.options.lint, deadNameProblem(titleOf(member), dead)),
          ),
        );
    },
    // Parsed apart from the program, which would keep the tree.
    outline: (path, text) => outlineOf(new SourceModule(path, text, types.program.identify(path))),
    typeFilter(name) {
      const use = useOf(name);
      return (type) => namesType(use, type);
    },
    membersOf: (name) => names.types(useOf(name)).flatMap((type) => inheritedMembers(types, type)),
    classAt(path, offset) {
      const module = types.program.module(path);
      const around = module?.outline.classes.filter(
        ({ start, end }) => start <= offset && offset < end,
      );
      const node = around?.toSorted((a, b) => b.start - a.start)[0];
      const type = node && typeOfDeclaration(node, module!);
      return type && { declaration: describeType(type), members: inheritedMembers(types, type) };
    },
  };
}
