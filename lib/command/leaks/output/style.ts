export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #f5f6f9; --card: #fff; --code: #f0f2f6; --text: #1a202b; --quiet: #525c6e; --line: #cfd5df;
  --accent: #2456d6; --leaks: #b3261e; --clean: #1b6e3c; --other: #7a5600; --mark: #ffe3e0;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #101319; --card: #1a1f28; --code: #232a36; --text: #e9ecf2; --quiet: #a7b0c0; --line: #39414f;
    --accent: #8ab0ff; --leaks: #ff9a90; --clean: #7ad69c; --other: #e8c36a; --mark: #542a2a;
  }
}
* { box-sizing: border-box; }
body {
  max-width: 920px; margin: 0 auto; padding: 16px; background: var(--page); color: var(--text);
  font: 16px/1.5 system-ui, sans-serif; overflow-wrap: anywhere;
}
h1 { margin: 12px 0 0; font-size: 1.6rem; line-height: 1.25; }
h2 { margin: 0; font-size: 1.2rem; }
h3 { margin: 0; font-size: 1rem; }
p { margin: 6px 0; }
a { color: var(--accent); }
section { margin: 16px 0; padding: 16px; border: 1px solid var(--line); border-radius: 8px; background: var(--card); }
article { margin-top: 16px; padding-top: 12px; border-top: 1px solid var(--line); }
table { width: 100%; border-collapse: collapse; }
th, td { padding: 6px 12px 6px 0; text-align: left; vertical-align: baseline; }
td { border-top: 1px solid var(--line); }
th, .status { overflow-wrap: normal; }
.quiet, th, figcaption span { color: var(--quiet); }
.status { color: var(--other); font-size: 0.9rem; font-weight: 600; }
.status.leaks, .status.failed { color: var(--leaks); }
.status.clean { color: var(--clean); }
.plots { display: grid; grid-template-columns: repeat(auto-fit, minmax(200px, 1fr)); gap: 8px 28px; margin-top: 8px; }
figure { max-width: 320px; margin: 0; }
figcaption { display: flex; justify-content: space-between; font-size: 0.9rem; }
svg { display: block; width: 100%; }
svg path { stroke: var(--line); }
svg polyline { fill: none; stroke: var(--accent); stroke-width: 2; }
svg circle { fill: var(--accent); }
svg text { fill: var(--quiet); font-size: 11px; }
pre, .frame { font: 0.82rem/1.55 ui-monospace, monospace; }
.frame { margin: 2px 0; }
pre { display: grid; margin: 8px 0; padding: 8px 0; border-radius: 6px; background: var(--code); white-space: pre-wrap; }
pre > * { padding: 0 12px 0 6ch; color: inherit; }
pre mark { background: var(--mark); font-weight: 600; }
pre i { display: inline-block; min-width: 6ch; margin-left: -6ch; padding-right: 1.5ch; color: var(--quiet); font-style: normal; text-align: right; user-select: none; }
`;
