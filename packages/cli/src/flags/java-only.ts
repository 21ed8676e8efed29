import type { Flag } from '../arguments/parse.ts';
import { usageError } from '../arguments/usage-error.ts';
import { withoutAccessRules } from './access-rules.ts';
import type { ProjectSettings } from './project.ts';

const RELEASES = [
  '-1.3',
  '-1.4',
  '-1.5',
  '-1.6',
  '-1.7',
  '-1.8',
  '-1.9',
  '-5',
  '-6',
  '-7',
  '-8',
  '-9',
];
const NO_CLASS_PATH = 'Node finds packages in node_modules, so there is no class path';
const CLASS_PATH_ADVICE = 'Install the package, or map it with "paths" in tsconfig.json.';

/** ecj's and ajc's flags that have no counterpart, each with the reason and what to do instead. */
const JAVA_FLAGS: [names: string[], reason: string, advice?: string][] = [
  [['-extdirs', '-endorseddirs'], NO_CLASS_PATH, CLASS_PATH_ADVICE],
  [
    ['-bootclasspath'],
    "the platform's types come with TypeScript",
    'Choose them with -source, or with "lib" and "types" in tsconfig.json.',
  ],
  [RELEASES, 'it names a release of Java', 'Use -source and -target, such as -target es2022.'],
  [['-preserveAllLocals'], 'TypeScript never removes a variable'],
  [['-parameters'], 'JavaScript always keeps the names of parameters'],
  [['-genericsignature'], 'JavaScript holds no types', 'Set "declaration" in tsconfig.json.'],
  [['-classNames'], 'processors read sources, and there are no class files'],
  [['-X'], 'there are no hidden options', '--help lists every flag.'],
  [['-O'], 'the JavaScript engine optimises as the program runs'],
  [['-referenceInfo'], 'the build always records what each file depends on'],
  [
    ['-noExit'],
    'no other program shares the process of the command',
    'Call build() of @penweave/build.',
  ],
  [['-inlineJSR'], 'there is no bytecode'],
  [
    ['-missingNullDefault'],
    'strictNullChecks is one default for the whole project',
    'Set it in tsconfig.json, or try it with -warn:+null,nullAnnot.',
  ],
  [['-annotationpath'], 'declaration files say what may be null', 'Install the @types package.'],
  [
    ['-injars'],
    'there are no jars',
    'Use -inpath for a folder, and --weave-dependencies for a package.',
  ],
  [['-outjar'], 'there are no jars', 'Use -d.'],
  [['-outxml', '-outxmlfile'], 'aspects are found by the names of their files'],
  [['-crossrefs', '-emacssym'], 'it serves the editors of Java', 'Use "penweave explain --json".'],
  [['-incremental'], 'every build is incremental', 'Use --watch to build on every change.'],
  [['-Xlintfile'], "it names AspectJ's warnings", 'Use -Xlint:ID=SEVERITY, or "weaver.lint".'],
  [
    ['-XterminateAfterCompilation', '-XnoWeave'],
    'aspects need no compiler of their own',
    'Leave them out with -excludes "**/*.aspect.*".',
  ],
  [['-XnotReweavable'], 'woven code can always be woven again'],
  [['-XserializableAspects', '-XaddSerialVersionUID'], 'JavaScript has no serialised classes'],
];

function refuse(name: string, reason: string, advice = 'Remove it.'): never {
  return usageError(`${name} is for Java only: ${reason}`, [advice]);
}

/** These have no help, and answer with the reason why they do nothing here. */
export const JAVA_ONLY_FLAGS: Flag<ProjectSettings>[] = [
  ...JAVA_FLAGS.flatMap(([names, reason, advice]) =>
    names.map((name) => ({ names: [name], apply: () => refuse(name, reason, advice) })),
  ),
  {
    names: ['-Xjoinpoints:'],
    suffix: 'KINDS',
    apply: () => refuse('-Xjoinpoints', 'JavaScript has no locks, and an array is made by a call'),
  },
  {
    names: ['-J'],
    suffix: 'OPTION',
    apply: () => refuse('-J', 'there is no virtual machine to start', 'Set NODE_OPTIONS.'),
  },
  ...['-cp', '-classpath'].map((name): Flag<ProjectSettings> => ({
    names: [name],
    value: 'PATHS',
    // The access rules on its entries do carry over.
    apply({ config }, paths) {
      if (withoutAccessRules(config, paths) === paths)
        refuse(name, NO_CLASS_PATH, CLASS_PATH_ADVICE);
    },
  })),
];
