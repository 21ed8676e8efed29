import { readFileSync } from 'node:fs';
import { lintDefaults } from '@penweave/weaver';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { validateConfig } from '../../src/config/validate.ts';

const schema = JSON.parse(readFileSync(new URL('../../schema.json', import.meta.url), 'utf8'));

describe('the schema', () => {
  test('names each lint of the weaver', () => {
    const named = Object.keys(schema.properties.weaver.properties.lint.properties);
    expect(named.sort()).toEqual(Object.keys(lintDefaults).sort());
  });

  test('is read by the build as a standard validator reads it', () => {
    const isValid = new Ajv({ strict: false }).compile(schema);
    const keys = [...new Set(JSON.stringify(schema).match(/(?<=")[\w-]+(?=":\{)/g))];
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { depthSize: 'small' },
        fc.constantFrom('', 'a', 'fatal', 'es2020', 'error', true, false, 1, 0, -1, null),
        fc.array(tie('value'), { maxLength: 2 }),
        fc.dictionary(fc.constantFrom(...keys), tie('value'), { maxKeys: 1 }),
      ),
    }));
    const verdicts = new Set();
    const property = fc.property(
      fc.constantFrom(...Object.keys(schema.properties)),
      value,
      (key, setting) => {
        const config = { [key]: setting };
        verdicts.add(isValid(config));
        if (isValid(config)) expect(validateConfig(config)).toBe(config);
        else expect(() => validateConfig(config)).toThrow(key);
      },
    );
    fc.assert(property, { seed: 5, numRuns: 1500 });
    expect(verdicts.size).toBe(2);
  });
});
