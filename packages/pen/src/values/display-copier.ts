import { Copier } from './copier.ts';
import { Tagged } from './print.ts';
import { className } from './thrown.ts';

/** Keeps what a reader wants to see and data has no place for: the names of classes. */
export class DisplayCopier extends Copier {
  protected override mark(text: string): unknown {
    return new Tagged(text);
  }

  protected override label(original: object, copy: unknown): unknown {
    const name = className(original);
    return name === '' || name === 'Object' ? copy : new Tagged(name, copy);
  }
}
