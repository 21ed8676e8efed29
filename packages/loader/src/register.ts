// The entry for `--import`.
import { register } from './install.ts';
import { refuseToStart } from './report.ts';

const options = new URL(import.meta.url).searchParams.get('options');
await register(options ? JSON.parse(options) : {}).catch(refuseToStart);
