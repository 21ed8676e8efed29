// The entry for `--require`, which cannot load a module that awaits.
import { install } from './install.ts';
import { refuseToStart } from './report.ts';

try {
  install({}, true);
} catch (error) {
  refuseToStart(error);
}
