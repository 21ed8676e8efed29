import { build } from '@penweave/build';
import type { InspectedProgram } from '@penweave/build';
import { parseArguments } from '../../arguments/parse.ts';
import type { FlagGroups } from '../../arguments/parse.ts';
import { usageError } from '../../arguments/usage-error.ts';
import { HELP_FLAG } from '../../flags/help.ts';
import { INPUT_FLAGS } from '../../flags/project.ts';
import type { ProjectSettings } from '../../flags/project.ts';
import { reportFile } from '../../output/files.ts';
import type { Help } from '../../output/help.ts';
import { exitStatus, print, printJson, printProblems } from '../../output/terminal.ts';
import type { Answer } from './answer.ts';
import { explainAspects, namesAspect } from './aspects.ts';
import { compare } from './compare/compare.ts';
import { readSaved, savedOf } from './compare/saved.ts';
import type { Saved } from './compare/saved.ts';
import { writePage } from './html/write-page.ts';
import { explainFile, explainLine, readPlace } from './place.ts';
import { explainPointcut } from './pointcut.ts';
import { Survey } from './survey.ts';

interface ExplainSettings extends ProjectSettings {
  json?: boolean;
  html?: boolean;
  out?: string;
  /** The earlier answer to compare with. */
  before?: Saved;
}

export const HELP: Help = {
  usage: 'penweave explain [FLAGS] [POINTCUT | FILE[:LINE] | ASPECT[.MEMBER]]',
  about: 'Shows which advice runs where, and why some does not. It builds nothing.',
  examples: {
    'penweave explain': 'the aspects, and how many places each member matches',
    "penweave explain 'execution(async * *Service.*(..))'": 'what a pointcut would match',
    'penweave explain src/orders.ts:42':
      'the advice there, and the clause that keeps other advice out',
    'penweave explain Audit.guard': 'the matches of one member',
    'penweave explain --html': 'the aspects and the advised source as one page',
    'penweave explain --compare main.json': 'the advice gained and lost since that --json output',
  },
};

export const FLAGS: FlagGroups<ExplainSettings> = {
  Output: [
    { names: ['--json'], help: 'Print JSON', apply: (settings) => void (settings.json = true) },
    {
      names: ['--html'],
      help: 'Write a self-contained page',
      apply: (settings) => void (settings.html = true),
    },
    {
      names: ['--out', '-o'],
      value: 'FILE',
      help: 'Where the page goes; by default penweave-explain.html',
      apply: (settings, file) => void (settings.out = reportFile('--out', file, 'weave.html')),
    },
    {
      names: ['--compare'],
      value: 'FILE',
      help: 'List what differs from this saved --json; a second file stands for the present',
      apply: (settings, file) => void (settings.before = readSaved(file)),
    },
    HELP_FLAG,
  ],
  Inputs: INPUT_FLAGS,
};

export async function run(args: readonly string[]): Promise<number> {
  const settings: ExplainSettings = { config: {} };
  const subject = readArguments(args, settings);
  if (settings.before && subject?.endsWith('.json')) {
    show(compare(settings.before, readSaved(subject)), settings);
    return 0;
  }
  let status = 0;
  const { problems } = await build({
    configFile: settings.configFile,
    config: settings.config,
    write: false,
    inspect: (program) => void (status = explain(program, subject, settings)),
  });
  printProblems(problems);
  return Math.max(status, exitStatus(problems));
}

function readArguments(args: readonly string[], settings: ExplainSettings): string | undefined {
  // A pointcut may start with "@", which would otherwise name a file of arguments.
  const isPointcut = (arg: string): boolean => /^@\w+\s*\(/.test(arg);
  const operands = [
    ...args.filter(isPointcut),
    ...parseArguments(
      args.filter((arg) => !isPointcut(arg)),
      FLAGS,
      settings,
    ),
  ];
  const page = operands.findIndex((operand) => operand.endsWith('.html'));
  if (settings.html && page >= 0) settings.out ??= operands.splice(page, 1)[0];
  if (settings.json && settings.html) usageError('--json cannot be combined with --html');
  if (settings.before && settings.html) usageError('--compare cannot be combined with --html');
  if (settings.out !== undefined && !settings.html) usageError('--out goes with --html');
  if (operands.length > 1) {
    usageError(`explain takes one subject, but got ${operands.length}`, [
      "Put a pointcut in quotes: 'execution(* Cart.*(..))'.",
    ]);
  }
  return operands[0];
}

function explain(
  program: InspectedProgram,
  subject: string | undefined,
  settings: ExplainSettings,
): number {
  const survey = new Survey(program);
  const answer = answerTo(survey, subject, settings);
  if (settings.html) print(writePage(answer.aspects, survey, settings.out));
  else if (!settings.before) show(answer, settings);
  // A file that does not parse has no matches, and would seem to have lost its advice.
  else if (exitStatus(survey.problems) === 0)
    show(compare(settings.before, savedOf(answer.json, 'The present answer')), settings);
  printProblems(survey.problems);
  return exitStatus(survey.problems);
}

function show({ json, lines }: Answer, settings: ExplainSettings): void {
  if (settings.json) printJson(json);
  else print(lines.join('\n'));
}

function answerTo(survey: Survey, subject: string | undefined, settings: ExplainSettings): Answer {
  if (subject === undefined || namesAspect(survey, subject)) return explainAspects(survey, subject);
  const place = readPlace(survey, subject);
  if (!place) return explainPointcut(survey, subject);
  return place.line === undefined || settings.html
    ? explainFile(survey, place.path)
    : explainLine(survey, place.path, place.line);
}
