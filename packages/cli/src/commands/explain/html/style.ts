export const STYLE = `
:root { color-scheme: light dark; --paper: #fff; --side: #f5f6f8; --ink: #1d2330; --faint: #667085;
  --rule: #dfe3ea; --link: #1a5fd0; --strong: 32%; }
@media (prefers-color-scheme: dark) {
  :root { --paper: #14171d; --side: #1b1f27; --ink: #dfe4ee; --faint: #8f99ab; --rule: #2e3542;
    --link: #7db1ff; --strong: 76%; }
}
* { box-sizing: border-box; }
body { margin: 0; display: grid; grid-template-columns: 17rem minmax(0, 1fr);
  background: var(--paper);
  color: var(--ink); font: 14px/1.5 system-ui, sans-serif; }
a { color: var(--link); text-decoration: none; }
a:hover { text-decoration: underline; }
code, pre, ol { font: 12.5px/1.6 ui-monospace, Menlo, Consolas, monospace; }
code, pre { white-space: pre-wrap; overflow-wrap: anywhere; tab-size: 4; }
small { font-size: 12px; font-weight: 400; margin-left: .5em; }
nav { position: sticky; top: 0; height: 100vh; overflow: auto; padding: 1rem;
  background: var(--side);
  border-right: 1px solid var(--rule); }
nav h1 { margin: 0; font-size: 16px; }
nav p { margin: 0; color: var(--faint); }
nav h2 { margin: 1.2rem 0 .3rem; font-size: 11px; letter-spacing: .08em; text-transform: uppercase;
  color: var(--faint); }
nav a { display: flex; gap: .5em; padding: 1px 0; color: inherit; font-size: 13px;
  overflow-wrap: anywhere; }
nav a span { margin-left: auto; color: var(--faint); white-space: nowrap; }
nav .member::before { content: '●'; color: hsl(var(--hue) 70% 50%); }
main { padding: 0 1.5rem 60vh; }
main h2 { margin: 1.2rem 0 .5rem; font-size: 16px; }
article { margin: .5rem 0; padding: .5rem .8rem; border: 1px solid var(--rule); border-radius: 6px;
  border-left: 4px solid hsl(var(--hue) 70% 50%); scroll-margin-top: 3rem; }
article:target { background: hsl(var(--hue) 80% 50% / .08); }
h3 { margin: 0; font-size: 14px; }
pre { margin: .3rem 0; }
summary { color: var(--faint); cursor: pointer; }
ul { margin: .2rem 0 0; padding-left: 1rem; list-style: none; font-size: 13px; }
ul code { margin-left: .5em; color: var(--faint); }
.file h2 { position: sticky; top: 0; z-index: 1; margin-bottom: 0; padding: .4rem .8rem;
  font-size: 13px;
  background: var(--side); border: 1px solid var(--rule); border-radius: 6px 6px 0 0; }
ol { margin: 0; padding: .3rem 0 .3rem 4.5em; border: 1px solid var(--rule); border-top: 0;
  border-radius: 0 0 6px 6px; }
ol li { min-height: 1.6em; padding: 0 .6em; scroll-margin-top: 30vh; }
ol li::marker { content: counter(list-item) '  '; color: var(--faint); }
ol li:target { outline: 2px solid var(--link); outline-offset: -1px; }
.advised { background: hsl(var(--hue) 80% 50% / .08);
  box-shadow: inset 3px 0 hsl(var(--hue) 70% 50%); }
mark { color: inherit; background: hsl(var(--hue) 80% 50% / .22); border-radius: 3px; }
.badge { display: inline-block; padding: 0 .6em; border: 1px solid hsl(var(--hue) 60% 50% / .5);
  border-radius: 1em; font: 11px/1.5 system-ui, sans-serif;
  color: hsl(var(--hue) 75% var(--strong)); }
ol .badge { margin-left: .8em; }
.conditional { border-style: dashed; }
.skipped { text-decoration: line-through; }
@media (max-width: 48rem) { body { display: block; } nav { position: static; height: auto; } }
`;
