// The file that Next is given. webpack reads all that a loader imports, to know when its cache is
// out of date, and warns of what it cannot follow. The key file tells it that, so this imports none.
import { createRequire } from 'node:module';
import type * as Loading from './load-module.ts';

const loading: typeof Loading = createRequire(import.meta.url)('./load-module.js');
const loader: typeof Loading.loadModule = loading.loadModule;

export default loader;
