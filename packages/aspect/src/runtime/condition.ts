import type { JoinPoint } from '../join-point.ts';
import { isInFlow } from './flow.ts';
import type { Condition, ConditionAtom, TypeTest } from './format.ts';
import { itemAt, newList } from './intrinsics.ts';
import { compileLogic, type Predicate } from './logic.ts';
import type { Point } from './point.ts';
import { compileTypeTest } from './type-test.ts';

type FindPredicate = (binding: number, key?: string) => (joinPoint: JoinPoint) => unknown;

export function compileCondition(
  condition: Condition,
  findPredicate: FindPredicate,
): Predicate<Point> {
  return compileLogic(condition, (atom: ConditionAtom): Predicate<Point> => {
    switch (atom[0]) {
      case 'flow':
        return () => isInFlow(atom[1]);
      case 'if': {
        const predicate = findPredicate(atom[1], itemAt(atom, 2));
        return (point) => Boolean(predicate(point));
      }
      case 'this':
      case 'target': {
        const side = atom[0];
        const hasType = compileTypeTest(atom[1]);
        return (point) => point[side] != null && hasType(point[side]);
      }
      case 'args':
        return compileArguments(atom[1]);
    }
  });
}

function compileArguments(patterns: (TypeTest | '..')[]): Predicate<Point> {
  const tests = newList<Predicate<unknown> | '..'>();
  for (let index = 0; index < patterns.length; index++) {
    const pattern = patterns[index]!;
    tests[index] = pattern === '..' ? pattern : compileTypeTest(pattern);
  }
  return ({ passed }) => {
    let at = 0;
    let index = 0;
    // After a mismatch only the latest `..` takes in more: it can make up for any earlier one.
    let afterGap = -1;
    let gapEnd = 0;
    while (index < passed.length) {
      const test = tests[at];
      if (test === '..') {
        afterGap = ++at;
        if (at === tests.length) return true;
        gapEnd = index;
      } else if (test?.(passed[index])) {
        at++;
        index++;
      } else if (afterGap >= 0) {
        at = afterGap;
        index = ++gapEnd;
      } else return false;
    }
    while (tests[at] === '..') at++;
    return at === tests.length;
  };
}
