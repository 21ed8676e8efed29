import { expect, it } from 'vitest';
import * as pen from '../../src/index.ts';

it.each([
  ['MemoryAppender', 'active', {}],
  ['ConsoleAppender', 'sync', {}],
  ['FileAppender', 'sync', { logPath: 'app.log' }],
  ['Rollover', 'gzip', { rules: [] }],
  ['PatternFormatter', 'escape', {}],
  ['PrettyFormatter', 'colors', {}],
  ['XMLFormatter', 'cdata', {}],
  ['DefaultTemplate', 'autoFillLoggerContext', {}],
])('%s refuses text for the switch %s', (owner, key, required) => {
  expect(() => new (Reflect.get(pen, owner))({ ...required, [key]: 'false' })).toThrow(
    `${key} must be true or false, not "false".`,
  );
  expect(() => new (Reflect.get(pen, owner))({ ...required, [key]: undefined })).not.toThrow();
});
