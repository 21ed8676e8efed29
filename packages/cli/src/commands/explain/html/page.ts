import type { Match } from '@penweave/build';
import { shownPath } from '../../../output/wording.ts';
import { remarkOn, tally } from '../answer.ts';
import type { AspectView } from '../answer.ts';
import type { Survey } from '../survey.ts';
import { Markup, markup } from './markup.ts';
import { renderSource } from './source.ts';
import type { Badge } from './source.ts';
import { STYLE } from './style.ts';

/** Links are plain anchors, so the page can forbid all scripts and all requests. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'";
const HUES = [215, 28, 150, 290, 350, 185, 60, 255];
const OPEN_UP_TO = 12;

/** Ids are made of numbers alone: `a0m1` is a member, `f2l30` a line. */
export function renderPage(
  project: string,
  aspects: readonly AspectView[],
  survey: Survey,
): string {
  const members = aspects.flatMap((aspect, index) =>
    aspect.members.map((member, at) => ({ ...member, aspect, id: `a${index}m${at}` })),
  );
  const hueOf = (id: string): number => HUES[members.findIndex((m) => m.id === id) % HUES.length]!;
  const badges = new Map<string, Badge[]>();
  for (const { matches, aspect, key, kind, id } of members) {
    const badge = { label: `${kind} ${aspect.name}.${key}`, target: id, hue: hueOf(id) };
    for (const match of matches) {
      const { path } = match.span;
      if (!badges.get(path)?.push({ ...badge, match })) badges.set(path, [{ ...badge, match }]);
    }
  }
  const aspectFiles = [...aspects, ...members].flatMap(({ span }) => span?.path ?? []);
  const files = [...new Set([...ownFirst([...badges.keys()]), ...aspectFiles])];
  const link = (path: string, line: number): Markup =>
    markup`<a href="#f${files.indexOf(path)}l${line}">${shownPath(path)}:${line}</a>`;
  const declared = ({ span }: Pick<AspectView, 'span'>): Markup | undefined =>
    span && markup`<small>${link(span.path, survey.locate(span).line)}</small>`;
  const item = (match: Match): Markup =>
    markup`<li>${link(match.span.path, match.line)} <code>${match.joinPoint}</code>${remarkOn(match)}</li>`;

  const cards = aspects.map(
    (aspect, index) => markup`
<section id="a${index}"><h2>${aspect.name}${!aspect.active && ' (switched off)'} ${declared(aspect)}</h2>${members
      .filter((member) => member.aspect === aspect)
      .map(
        ({ id, kind, key, pointcut, matches, span }) => markup`
<article id="${id}" style="--hue:${hueOf(id)}"><h3><span class="badge">${kind}</span> ${key} ${declared({ span })}</h3>
<pre>${pointcut}</pre>
<details${matches.length <= OPEN_UP_TO && ' open'}><summary>${tally(matches)}</summary><ul>${matches.map(item)}</ul></details></article>`,
      )}</section>`,
  );
  const sources = files.map(
    (path, index) => markup`
<section class="file" id="f${index}"><h2>${shownPath(path)}</h2>${renderSource(survey.text(path), `f${index}`, badges.get(path) ?? [])}</section>`,
  );
  const aspectLinks = aspects.map(
    (aspect, index) =>
      markup`<a href="#a${index}"><b>${aspect.name}</b></a>${members
        .filter((member) => member.aspect === aspect)
        .map(
          ({ id, key, matches }) =>
            markup`<a class="member" href="#${id}" style="--hue:${hueOf(id)}">${key}<span>${matches.length}</span></a>`,
        )}`,
  );
  const fileLinks = files.map(
    (path, index) =>
      markup`<a href="#f${index}">${shownPath(path)}<span>${badges.get(path)?.length}</span></a>`,
  );

  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>The weave of ${project}</title><style>${new Markup(STYLE)}</style></head>
<body><nav><h1>The weave of ${project}</h1><p>${tally(members.flatMap(({ matches }) => matches))}</p>
<h2>Aspects</h2>${aspectLinks}<h2>Files</h2>${fileLinks}</nav>
<main>${cards}${sources}</main></body></html>
`.source;
}

function ownFirst(paths: string[]): string[] {
  const isInstalled = (path: string): number => Number(shownPath(path).startsWith('node_modules/'));
  return paths.toSorted((a, b) => isInstalled(a) - isInstalled(b) || (a < b ? -1 : 1));
}
