// `!important` on the host outranks even the page's own `!important`, and `all` stops inheritance.
const CSS = `
:host { all: initial !important; }
:host::before, :host::after { display: none !important; }
* { box-sizing: border-box; }
.panel {
  --back: #fff; --raised: #f2f4f7; --text: #1a202b; --quiet: #566072; --line: #cfd5df;
  --accent: #2456d6; --warn: #a32314; --warn-back: #fdf0ed;
  color-scheme: light; direction: ltr;
  position: fixed; right: 12px; bottom: 12px; z-index: 2147483647;
  display: flex; flex-direction: column;
  width: min(440px, 100vw - 24px); max-height: min(480px, 100vh - 24px); overflow: hidden;
  background: var(--back); color: var(--text); font: 13px/1.4 system-ui, sans-serif;
  border: 1px solid var(--quiet); border-radius: 10px; box-shadow: 0 8px 28px #0005;
}
@media (prefers-color-scheme: dark) {
  .panel {
    --back: #171b22; --raised: #242a35; --text: #e9ecf2; --quiet: #a0a9ba; --line: #39414f;
    --accent: #8ab0ff; --warn: #ffa294; --warn-back: #38201e;
    color-scheme: dark;
  }
}
header { display: flex; align-items: center; gap: 8px; padding: 8px 8px 4px 12px; }
h2 { margin: 0; font-size: 14px; }
.summary { flex: 1; color: var(--quiet); }
.chart { flex: none; width: 100%; height: 36px; border-bottom: 1px solid var(--line); }
.chart polyline { fill: none; stroke: var(--accent); stroke-width: 2; vector-effect: non-scaling-stroke; }
.chart polygon { fill: var(--accent); opacity: 0.15; }
input, button { font: inherit; color: inherit; background: var(--raised); border: 1px solid var(--line); border-radius: 6px; }
input { flex: none; margin: 8px 12px; padding: 5px 8px; }
input::placeholder { color: var(--quiet); }
button { min-height: 24px; padding: 1px 8px; font-size: 12px; cursor: pointer; }
button:hover { border-color: var(--accent); }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -1px; }
.rows { overflow: auto; overscroll-behavior: contain; }
ul { margin: 0; padding: 0; list-style: none; }
li {
  display: grid; grid-template-columns: minmax(24px, auto) minmax(0, 1fr) auto auto; align-items: center;
  gap: 0 6px; padding: 4px 12px 4px 8px; border-top: 1px solid var(--line);
}
li:hover { background: var(--raised); }
li.leak { background: var(--warn-back); }
.count { text-align: right; color: var(--quiet); font-variant-numeric: tabular-nums; }
.what, .site { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; font: 12px/1.5 ui-monospace, monospace; }
.paused .what { color: var(--quiet); text-decoration: line-through; }
.site { grid-column: 2 / -1; color: var(--quiet); font-size: 11px; }
.badge { margin-right: 6px; padding: 1px 5px; border-radius: 4px; background: var(--warn); color: var(--back); }
.note { margin: 0; padding: 8px 12px; color: var(--quiet); }
.note:empty { display: none; }
.outline {
  position: fixed; z-index: 2147483646; pointer-events: none;
  background: #3b78ff33; outline: 2px solid #3b78ff; box-shadow: 0 0 0 4px #fff9;
}
`;

/** A constructed sheet, because a strict Content-Security-Policy refuses a `<style>`. jsdom has none, and no need. */
export function applyStyles(root: ShadowRoot): void {
  if (!root.adoptedStyleSheets) return;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(CSS);
  root.adoptedStyleSheets = [sheet];
}
