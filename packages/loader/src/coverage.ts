// The entry for `--import` where the code was woven ahead, and only its coverage needs help.
import { correctCoverageAtExit } from './coverage/correct-coverage.ts';

correctCoverageAtExit();
