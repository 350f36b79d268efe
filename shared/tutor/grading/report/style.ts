import { html, type Markup } from '../../markup.ts';

export const style: Markup = html`<style>
:root {
  color-scheme: light dark;
  --page: #f5f6f9; --card: #fff; --ink: #1b2130; --soft: #5b6478; --line: #e1e4ec; --accent: #3c55c8;
  --good: #17784a; --good-bg: #d8f1e3; --part: #8a5a00; --part-bg: #fdeec8; --bad: #b3261e; --bad-bg: #fbdfdc;
  --none-bg: #eceef3; --flag: #6b35b8; --flag-bg: #ede3fb;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    --page: #12151c; --card: #1b202b; --ink: #e7eaf2; --soft: #9da6ba; --line: #2e3545; --accent: #93a6ff;
    --good: #6fd6a0; --good-bg: #173a2a; --part: #f0c062; --part-bg: #3e3114; --bad: #ff9a90; --bad-bg: #47211e;
    --none-bg: #272d3b; --flag: #c9a6ff; --flag-bg: #33264d;
  }
}
* { box-sizing: border-box; }
body { margin: 0 auto; max-width: 72rem; padding: 2rem 1rem 4rem; background: var(--page); color: var(--ink);
  font: 15px/1.5 system-ui, -apple-system, "Segoe UI", sans-serif; }
h1 { margin: 0; font-size: 1.9rem; letter-spacing: -.02em; }
h2 { margin: 2.2rem 0 .6rem; font-size: 1.2rem; }
h3, h4 { margin: 0; font-size: 1rem; }
p { margin: .3rem 0; overflow-wrap: anywhere; }
a { color: var(--accent); text-decoration: none; }
a:hover { text-decoration: underline; }
nav { display: flex; flex-wrap: wrap; gap: .2rem 1.2rem; margin-top: .6rem; }
.soft, th { color: var(--soft); }
.card { background: var(--card); border: 1px solid var(--line); border-radius: 10px; padding: .8rem 1rem; overflow-x: auto; }
.tiles { display: grid; grid-template-columns: repeat(auto-fit, minmax(8rem, 1fr)); gap: .7rem; margin-top: 1.4rem; }
.tiles b { display: block; font-size: 1.7rem; line-height: 1.2; }
.spread { display: flex; align-items: flex-end; gap: 4px; margin-top: .7rem; text-align: center; font-size: .75rem; }
.spread div { flex: 1; min-width: 0; }
.spread i { display: block; min-height: 1px; background: var(--accent); border-radius: 4px 4px 0 0; }
table { width: 100%; border-collapse: collapse; }
th { font-size: .8rem; font-weight: 600; text-align: left; }
th, td { padding: .4rem .6rem; vertical-align: middle; }
td { border-top: 1px solid var(--line); }
.name { min-width: 9rem; overflow-wrap: anywhere; }
.figure { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
.bar { display: inline-block; width: 6rem; height: .5rem; margin-left: .6rem; border-radius: 1rem; background: var(--none-bg); }
.bar i { display: block; height: 100%; border-radius: inherit; background: var(--good); }
.bar.bad i { background: var(--bad); }
.strip { display: flex; flex-wrap: wrap; gap: 3px 10px; min-width: 9rem; }
.strip > span { display: flex; gap: 2px; }
.mark { display: inline-block; flex: none; width: 1.25rem; border-radius: 4px; font-size: .75rem; font-weight: 700;
  line-height: 1.25rem; text-align: center; }
.tag { padding: .05rem .5rem; border-radius: .7rem; font-size: .8rem; font-weight: 500; overflow-wrap: anywhere; }
.passed { color: var(--good); background: var(--good-bg); }
.failed { color: var(--part); background: var(--part-bg); }
.stopped { color: var(--bad); background: var(--bad-bg); }
.untouched, .missing { color: var(--soft); background: var(--none-bg); }
.flag { color: var(--flag); background: var(--flag-bg); }
.legend { margin-top: .5rem; font-size: .85rem; }
.legend .mark:not(:first-child) { margin-left: .8rem; }
.student { margin-bottom: .8rem; }
.student header, .exercise h4 { display: flex; flex-wrap: wrap; align-items: center; gap: .2rem .5rem; }
.student header .figure, .exercise h4 .figure { margin-left: auto; }
.student h3 { font-size: 1.1rem; overflow-wrap: anywhere; }
.student:target { outline: 2px solid var(--accent); }
.exercise { margin-top: .5rem; padding-top: .5rem; border-top: 1px solid var(--line); break-inside: avoid; }
.exercise h4 { font-weight: 500; }
.exercise ul { margin: .3rem 0 0; padding-left: 1.75rem; list-style: none; }
.exercise > pre, .exercise > p { margin-left: 1.75rem; }
.notice { padding: .4rem .7rem; border-radius: 6px; }
pre { margin: .3rem 0 .5rem; padding: .5rem .7rem; max-height: 18rem; overflow: auto; border-radius: 6px; background: var(--page);
  font: .82rem/1.45 ui-monospace, Consolas, monospace; white-space: pre-wrap; overflow-wrap: anywhere; }
@media (max-width: 40rem) {
  .bar, .legend, #class :is(th, td):last-child, #exercises :is(th, td):nth-child(2) { display: none; }
  th, td { padding: .4rem .3rem; }
  th.figure { white-space: normal; }
  .name { min-width: 6rem; }
  .spread { gap: 2px; padding: .8rem .5rem; font-size: .6rem; }
}
@media print {
  body { max-width: none; padding: 0; background: none; print-color-adjust: exact; }
  nav { display: none; }
  pre { max-height: none; }
  .student ~ .student, #feedback { break-before: page; }
}
</style>`;
