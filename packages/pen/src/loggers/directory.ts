import { levelOfRank } from '../level.ts';
import type { Level } from '../level.ts';
import { reportFailure } from '../records/failures.ts';
import { environment } from '../runtime/platform.ts';
import { shared } from '../runtime/shared.ts';
import { Channel } from './channel.ts';
import { NO_SETTINGS } from './configurable.ts';
import type { Settings } from './configurable.ts';
import { parseLevels } from './environment-levels.ts';

/** A template's claim on the loggers that it matches. */
export interface Claim {
  readonly prefix: string;
  /** Higher for a later registration, and 0 while it is not registered. */
  order: number;
  settings: Settings;
  strength(loggerName: string): number | undefined;
}

/** A logger, as `LoggerManager.listLoggers` gives it. */
export interface LoggerEntry {
  /** What `getLogger` takes to give it. */
  name: string;
  /** The level in force. */
  level: Level;
  /** What set that level: the logger's own `setLevel`, `PENWEAVE_LOG`, a template, or nothing. */
  setBy: 'logger' | 'environment' | 'template' | 'default';
}

interface Entry {
  channel: Channel;
  winner: Claim | undefined;
}

/** The templates and loggers under one prefix, which are compared only with each other. */
interface Branch {
  claims: Set<Claim>;
  entries: Entry[];
}

const state = shared('directory', () => ({
  branches: new Map<string, Branch>(),
  registrations: 0,
  levels: undefined as ReturnType<typeof parseLevels> | undefined,
}));

function branch(prefix: string): Branch {
  let found = state.branches.get(prefix);
  if (!found) state.branches.set(prefix, (found = { claims: new Set(), entries: [] }));
  return found;
}

/** `a.b` is under ``, `a` and `a.b`. */
function branchesOf(name: string): Branch[] {
  const prefixes = Array.from(name.matchAll(/\.|$/g), ({ index }) => name.slice(0, index));
  return [...new Set(['', ...prefixes])].map(branch);
}

export function openChannel(name: string): Channel {
  const entry: Entry = { channel: new Channel(name), winner: undefined };
  for (const { entries } of branchesOf(name)) entries.push(entry);
  elect(entry);
  return entry.channel;
}

export function bind(claim: Claim): void {
  claim.order = ++state.registrations;
  const { claims, entries } = branch(claim.prefix);
  claims.add(claim);
  for (const entry of entries) {
    if (entry.winner !== claim && beats(claim, entry)) apply(entry, claim);
  }
}

/** Reserves a place in the order of registration. Those up to the next whole number go with it. */
export function nextPlace(): number {
  return ++state.registrations;
}

/** Has the template that `register` binds stand at a place, and not last. */
export function registerAt(place: number, register: () => void): void {
  const { registrations } = state;
  state.registrations = place - 1;
  try {
    register();
  } finally {
    state.registrations = registrations;
  }
}

export function unbind(claim: Claim): void {
  if (claim.order === 0) return;
  claim.order = 0;
  const { claims, entries } = branch(claim.prefix);
  claims.delete(claim);
  for (const entry of entries) if (entry.winner === claim) elect(entry);
}

/** Passes a template's changed settings on. */
export function rebind(claim: Claim): void {
  if (claim.order === 0) return;
  for (const entry of branch(claim.prefix).entries) if (entry.winner === claim) apply(entry, claim);
}

export function resetDirectory(): void {
  state.levels = undefined;
  for (const { claims } of state.branches.values()) {
    for (const claim of claims) claim.order = 0;
    claims.clear();
  }
  for (const entry of branch('').entries) {
    entry.channel.own = NO_SETTINGS;
    apply(entry, undefined);
  }
}

export function listLoggers(): LoggerEntry[] {
  const list = branch('').entries.map(({ channel }) => ({
    name: channel.name,
    level: levelOfRank(channel.threshold),
    setBy: levelSourceOf(channel),
  }));
  return list.toSorted((a, b) => (a.name < b.name ? -1 : 1));
}

function levelSourceOf({ own, environmentLevel, given }: Channel): LoggerEntry['setBy'] {
  if (own.level) return 'logger';
  if (environmentLevel) return 'environment';
  return given.level ? 'template' : 'default';
}

function elect(entry: Entry): void {
  entry.winner = undefined;
  for (const { claims } of branchesOf(entry.channel.name)) {
    for (const claim of claims) if (beats(claim, entry)) entry.winner = claim;
  }
  apply(entry, entry.winner);
}

function beats(claim: Claim, { channel, winner }: Entry): boolean {
  const strength = strengthOf(claim, channel.name);
  if (strength < 0 || !winner) return strength >= 0;
  const best = strengthOf(winner, channel.name);
  return strength > best || (strength === best && claim.order > winner.order);
}

function strengthOf(claim: Claim, name: string): number {
  try {
    return claim.strength(name) ?? -1;
  } catch (error) {
    reportFailure(undefined, undefined, error, `A template failed to match the logger "${name}"`);
    return -1;
  }
}

function apply(entry: Entry, winner: Claim | undefined): void {
  const { channel } = entry;
  entry.winner = winner;
  state.levels ??= parseLevels(environment('PENWEAVE_LOG') ?? '');
  channel.environmentLevel = state.levels(channel.name);
  channel.given = winner?.settings ?? NO_SETTINGS;
  channel.update();
}
