import type { Case } from '../../case.ts';
import { callSitesCase } from './call-sites.ts';
import { jsonCases } from './json.ts';
import { overheadCases } from './overhead.ts';
import { realCases } from './real.ts';
import { rollingCase } from './rolling.ts';

export default [
  ...realCases,
  ...jsonCases,
  rollingCase,
  callSitesCase,
  ...overheadCases,
] satisfies (Case | Case<string>)[];
