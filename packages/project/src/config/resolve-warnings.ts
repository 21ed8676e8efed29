import type { Span } from '@penweave/problems';
import {
  choose,
  defaultLevel,
  defaultSettings,
  didYouMean,
  failConfig,
  findByName,
  findToken,
  JAVA_TOKENS,
  spellingKey,
  tokenNames,
  TOKENS,
} from '@penweave/problems/internal';
import type { Level, Token, WarningSettings } from '@penweave/problems/internal';
import { findProviders } from '@penweave/registry';
import type { Config } from './config.ts';
import { applyPrefs, VISIBILITIES } from './prefs.ts';

interface Place {
  root: string;
  config: Config;
  locate(key: keyof Config, text: string): Span | undefined;
}

/** What a word does to the severity that a kind has so far. */
type Change = (current: Level, id: string) => Level;

/** Lays the weaver's `lint`, then `warnings`, then each of `warningRules` over the defaults. */
export function resolveWarnings(place: Place): WarningSettings {
  const { weaver, warnings = {}, warningRules = [], maxProblems, tasks } = place.config;
  const settings = defaultSettings();
  settings.taskTags = tasks?.tags ?? settings.taskTags;
  settings.tasksAreCaseSensitive = tasks?.caseSensitive ?? true;
  for (const [id, level] of Object.entries(weaver?.lint ?? {})) choose(settings, id, level);

  for (const [text, level] of Object.entries(warnings)) {
    const refuse: Refuse = (message, notes) =>
      failConfig(message, notes, place.locate('warnings', text));
    applyWord(settings, place.root, { text, level, refuse }, () => level);
  }
  for (const { warn, err, properties } of warningRules) {
    if (properties !== undefined) applyPrefs(settings, properties);
    if (warn !== undefined) applyList(settings, place, warn, 'warning');
    if (err !== undefined) applyList(settings, place, err, 'error');
  }
  settings.maxProblems = maxProblems ?? settings.maxProblems;
  return settings;
}

/** As in ecj, switching a warning off leaves it alone once it has been made an error. */
const silence: Change = (current, id) =>
  current === 'error' && defaultLevel(id) !== 'error' ? current : 'ignore';
const soften: Change = (current) => (current === 'error' ? 'warning' : current);

/** A sign holds until the next one. A list that starts with none replaces what came before. */
function applyList(
  settings: WarningSettings,
  { root, locate }: Place,
  list: string,
  level: 'warning' | 'error',
): void {
  const refuse: Refuse = (message, notes) =>
    failConfig(message, notes, locate('warningRules', list));
  const words = list.match(/(?:\([^)]*\)|[^\s,])+/g) ?? [];
  if (words.length === 0) {
    refuse(`-${level === 'error' ? 'err' : 'warn'}: needs a token`, [HELP_NOTE]);
  }
  const undo = level === 'error' ? soften : silence;
  if (!/^[+-]/.test(words[0]!)) {
    for (const [id, current] of Object.entries(settings.severities)) {
      const isErrorAnyway = current === 'error' && defaultLevel(id) === 'error';
      if (!isErrorAnyway) settings.severities[id] = undo(current, id);
    }
    settings.others = undo(settings.others, '');
  }
  let isAdding = true;
  for (const word of words.filter((each) => each !== 'none')) {
    if (/^[+-]/.test(word)) isAdding = word.startsWith('+');
    const text = word.replace(/^[+-]/, '');
    const removed = level === 'error' ? 'unconvert' : 'ignore';
    const change = isAdding ? () => level : undo;
    applyWord(settings, root, { text, level: isAdding ? level : removed, refuse }, change);
  }
}

type Refuse = (message: string, notes: string[]) => never;

interface Word {
  /** A token, perhaps with an argument in brackets. */
  text: string;
  level: Level | 'unconvert';
  refuse: Refuse;
}

const HELP_NOTE = '"penweave build -help:warn" lists the tokens.';

function applyWord(settings: WarningSettings, root: string, word: Word, change: Change): void {
  const { text, level, refuse } = word;
  const [, name = text, argument] = /^([^(]+)\((.*)\)$/.exec(text) ?? [];
  const isOn = level !== 'ignore' && level !== 'unconvert';
  const java = findByName(JAVA_TOKENS, name);
  if (java && !isOn) return;
  if (java) refuse(`The warning "${java[0]}" is for Java only: ${java[1]}`, ['Remove it.']);
  const token = findToken(name) ?? providedToken(root, name, refuse);

  // Switching off a wider form, such as `allDeprecation`, leaves the plain one as it is.
  const ids = isOn || token.option === undefined ? token.ids : [];
  for (const id of ids)
    choose(settings, id, change(settings.severities[id] ?? settings.others, id));
  if (token === TOKENS.all) settings.others = change(settings.others, '');

  const { options } = settings;
  const { option } = token;
  if (option === 'missingJavadocCommentsVisibility' || option === 'missingJavadocTagsVisibility') {
    if (isOn && !VISIBILITIES.includes(argument ?? '')) {
      refuse(`"${text}" needs a visibility`, [`Write ${name}(public), (protected) or (private).`]);
    }
    options[option] = isOn ? argument! : 'public';
  } else if (token === TOKENS.tasks && argument) {
    const tags = argument.split(/[|,]/).map((tag) => tag.trim());
    const priorities = tags.filter(Boolean).map((tag) => [tag, settings.taskTags[tag] ?? 'normal']);
    settings.taskTags = Object.fromEntries(priorities);
  } else if (argument !== undefined) {
    refuse(`The warning "${name}" takes nothing in brackets`, [`Write ${name} alone.`]);
  } else if (option === 'suppress' && (level === 'error' || level === 'unconvert')) {
    options.suppressErrors = isOn;
    options.suppress ||= isOn;
  } else if (option && level !== 'unconvert') options[option] = isOn;
}

/** Providers are loaded for this only when a name is none of ours. */
function providedToken(root: string, name: string, refuse: Refuse): Token {
  const ids = providedIds(root);
  const id = ids.find((known) => spellingKey(known) === spellingKey(name));
  if (id !== undefined) return { about: '', ids: [id] };
  const guesses = didYouMean(name, [...tokenNames(), ...ids]);
  return refuse(`"${name}" is not a warning token`, [...guesses, HELP_NOTE]);
}

export function providedIds(root: string): string[] {
  return findProviders<{ ids?: readonly string[] }>('problems', { root }).flatMap(
    (provider) => provider.load().ids ?? [],
  );
}
