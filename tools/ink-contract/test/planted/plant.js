import fc from 'fast-check';
import { callForms } from './calls.js';
import { exchanged, HOLDERS, POSITIONS, TEXT_HOLDERS } from './containers.js';

/** A secret names the holder that it was planted in. */
export const SECRET = /hunter2-\w+/g;

const secretFor = (name) => `hunter2-${name}`;
const oneOf = (table) => fc.constantFrom(...Object.keys(table));

/**
 * Logs every holder in every call form, and then seeded nestings of holders in positions.
 * Gives the holders' names and the count of calls.
 */
export async function plant({ seed, nestings }) {
  const real = await exchanged(secretFor);
  const holders = { ...HOLDERS, ...TEXT_HOLDERS };
  for (const [name, value] of Object.entries(real)) holders[name] = () => value;
  const forms = callForms();
  let calls = 0;
  for (const [name, hold] of Object.entries(holders)) {
    for (const call of Object.values(forms)) {
      call(hold(secretFor(name)));
      calls++;
    }
  }

  const nesting = fc.record({
    name: oneOf(holders),
    below: fc.array(fc.constantFrom('property', 'item'), { maxLength: 2 }),
    above: fc.array(oneOf(POSITIONS), { minLength: 1, maxLength: 3 }),
    form: oneOf(forms),
  });
  const wrap = (value, position) => POSITIONS[position](value);
  for (const { name, below, above, form } of fc.sample(nesting, { seed, numRuns: nestings })) {
    const secret = (name in HOLDERS ? below : []).reduce(wrap, secretFor(name));
    forms[form](above.reduce(wrap, holders[name](secret)));
    calls++;
  }
  return { names: Object.keys(holders), calls };
}
