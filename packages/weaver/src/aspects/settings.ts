import type { AspectSettings } from '../contract.ts';
import type { TypePattern } from '../pointcut/ast.ts';
import { parseWhole, unplacedText } from '../pointcut/cursor.ts';
import { parseTypePattern } from '../pointcut/parse-pattern.ts';
import { collecting, type Problem, ProblemError } from '../problem.ts';
import { didYouMean } from '../suggest.ts';
import type { AspectDefinition } from './definition.ts';

/** Parses a type pattern from config. The caller knows where that is, so the error quotes it. */
export function parseSetting(text: string, setting: string): TypePattern {
  try {
    return parseWhole(unplacedText(text), parseTypePattern);
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    const cause = `At character ${error.problem.span!.start + 1}: ${error.message}.`;
    const fix = 'A type pattern looks like shop..* or shop.orders.Cart.';
    throw new ProblemError(
      'invalid-setting',
      `${setting} "${text}" is not a type pattern`,
      undefined,
      cause,
      fix,
    );
  }
}

export function applySettings(
  aspects: readonly AspectDefinition[],
  settings: readonly AspectSettings[],
  problems: Problem[],
): void {
  for (const { name, scope, requires = [] } of settings) {
    collecting(problems, () => {
      const named = aspects.filter(
        (aspect) => aspect.name === name || aspect.qualifiedName === name,
      );
      if (named.length === 0) {
        const names = aspects.map((aspect) => aspect.name);
        const known =
          names.length > 0 ? `The aspects are ${names.join(', ')}.` : 'No aspects were found.';
        const message = `the config names the aspect "${name}", but there is none of that name`;
        throw new ProblemError(
          'unknown-aspect',
          message,
          undefined,
          ...didYouMean(name, names),
          known,
        );
      }
      for (const aspect of named) {
        if (scope !== undefined) aspect.scopes.push(parseSetting(scope, `${name}'s scope`));
        aspect.requires.push(...[requires].flat().map((text) => ({ text })));
      }
    });
  }
}
