// The entry for `--import`.
import { install } from './install.ts';
import { refuseToStart } from './report.ts';

const options = new URL(import.meta.url).searchParams.get('options');
try {
  await install(options ? JSON.parse(options) : {}, true)?.();
} catch (error) {
  refuseToStart(error);
}
