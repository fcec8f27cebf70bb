import { homeGlobal } from '../../core/support/globals.js';

/** A phone held upright, and one on its side. */
export const NARROW = '(max-width: 600px)';
export const SHORT = '(max-height: 480px)';

// `!important` on the host outranks even the page's own `!important`, and `all` stops inheritance.
const FRAME = `
:host { all: initial !important; display: contents !important; }
:host::before, :host::after { display: none !important; }
* { box-sizing: border-box; }
[hidden] { display: none !important; }
.layer { all: initial; position: fixed; z-index: 2147483647; }
.panel {
  --back: #fff; --raised: #f3f5f8; --text: #1a202b; --quiet: #566072; --line: #dde1e9; --edge: #8b94a5;
  --accent: #2456d6; --warn: #a32314; --warn-back: #fdf1ee;
  --mono: 12px/18px ui-monospace, SFMono-Regular, Menlo, Consolas, monospace;
  color-scheme: light; direction: ltr;
  position: fixed; right: 12px; bottom: 12px; display: flex; flex-direction: column; overflow: hidden;
  width: min(560px, 100% - 24px); height: min(520px, 100% - 24px); container-type: inline-size;
  background: var(--back); color: var(--text); font: 13px/18px system-ui, sans-serif;
  border: 1px solid var(--edge); border-radius: 8px; box-shadow: 0 6px 24px #0003;
}
@media (prefers-color-scheme: dark) {
  .panel {
    --back: #171b22; --raised: #212732; --text: #e9ecf2; --quiet: #a0a9ba; --line: #2f3643; --edge: #5b6578;
    --accent: #8ab0ff; --warn: #ffa294; --warn-back: #33201f;
    color-scheme: dark;
  }
}
.panel[data-edge=left] { right: auto; left: 12px; }
.panel[data-edge=top] { bottom: auto; top: 12px; }
.panel:is([data-edge=top], [data-edge=bottom]) { width: calc(100% - 24px); height: min(340px, 50% - 12px); }
@media ${SHORT} {
  .panel[data-edge] { width: calc(50% - 12px); height: calc(100% - 24px); }
}
@media ${NARROW} {
  .panel[data-edge] { inset: auto 0 0; width: 100%; height: 48%; border-width: 1px 0; border-radius: 0; }
  .panel[data-edge=top] { inset: 0 0 auto; }
}
.panel.collapsed[data-edge] { height: auto; }
.header { display: flex; flex: none; align-items: center; gap: 2px; padding: 4px 4px 4px 12px; background: var(--raised); }
h2 { margin: 0 8px 0 0; font-size: 13px; }
.summary { flex: 1; color: var(--quiet); }
.chart { flex: 0 100 96px; min-width: 0; height: 20px; margin: 0 8px; border-bottom: 1px solid var(--line); }
.chart polyline { fill: none; stroke: var(--accent); stroke-width: 1.5; vector-effect: non-scaling-stroke; }
.chart polygon { fill: var(--accent); opacity: 0.15; }
.body, .view { display: flex; flex: 1; flex-direction: column; min-height: 0; }
.bar-of-views { display: flex; align-items: center; gap: 8px; padding: 0 8px 0 2px; background: var(--raised); border-bottom: 1px solid var(--line); }
.toolbar { display: flex; align-items: center; gap: 8px; padding: 6px 8px; border-bottom: 1px solid var(--line); }
.status { flex: 1; min-width: 0; color: var(--quiet); overflow-wrap: anywhere; }
.recording-sign { margin-right: 8px; padding: 0 6px; border-radius: 4px; background: var(--warn); color: var(--back); font-size: 12px; }
kbd { margin-right: 4px; padding: 0 4px; border: 1px solid var(--line); border-radius: 4px; color: var(--quiet); font: 11px/16px system-ui, sans-serif; }
.hint { margin: 0; padding: 5px 12px; border-top: 1px solid var(--line); background: var(--raised); color: var(--quiet); font-size: 12px; line-height: 16px; }
.hint:empty, .note:empty, .recording-sign:empty { display: none; }
.outline { position: fixed; pointer-events: none; background: #3b78ff33; outline: 2px solid #3b78ff; box-shadow: 0 0 0 4px #fff9; }
`;

const CONTROLS = `
input, button { font: inherit; color: inherit; background: var(--back); border: 1px solid var(--edge); border-radius: 5px; }
input { flex: 1; min-width: 0; height: 26px; padding: 0 8px; text-overflow: ellipsis; }
input::placeholder { color: var(--quiet); opacity: 1; }
button { flex: none; min-height: 24px; padding: 0 8px; font-size: 12px; white-space: nowrap; cursor: pointer; touch-action: manipulation; }
button:hover { border-color: var(--accent); }
button[aria-disabled] { opacity: 0.5; cursor: default; border-color: transparent; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
.primary { min-width: 64px; border-color: var(--accent); color: var(--accent); font-weight: 600; }
.primary[aria-pressed=true] { background: var(--accent); color: var(--back); }
.primary.recording { background: var(--warn); border-color: var(--warn); color: var(--back); }
.primary:focus-visible { outline-offset: 1px; }
.icon { display: grid; place-items: center; width: 28px; height: 26px; padding: 0; background: none; border-color: transparent; color: var(--quiet); }
.icon svg { width: 16px; fill: none; stroke: currentColor; stroke-width: 1.4; stroke-linecap: round; stroke-linejoin: round; }
[role=tablist] { display: flex; }
[role=tab] { height: 34px; padding: 0 10px; background: none; border: 0; border-radius: 0; color: var(--quiet); font-size: 13px; }
[role=tab]:hover { color: var(--text); }
[role=tab][aria-selected=true] { color: var(--text); box-shadow: inset 0 -2px var(--accent); }
@media (forced-colors: active) { [role=tab][aria-selected=true] { text-decoration: underline; } }
`;

// A target and a name share a line evenly. A site is never cut, since its end is the line number.
const LIST = `
.rows { flex: 1; overflow: hidden auto; overscroll-behavior: contain; scrollbar-width: thin; outline: 0; }
.rows > .note { max-width: 46ch; margin: 0 auto; padding: 32px 16px; text-align: center; }
.note, .facts, .options, .id, .site, .frame, .count, .time { color: var(--quiet); }
ul { margin: 0; padding: 0; list-style: none; }
li { --indent: 22px; position: relative; display: flex; align-items: center; gap: 0 6px; padding: 3px 6px 3px var(--indent); }
li[aria-level='1'] { border-top: 1px solid var(--line); }
li:first-child { border-top: 0; }
li[aria-level='2'] { --indent: 38px; }
li[aria-level='3'] { --indent: 54px; }
li[aria-expanded] { cursor: pointer; }
li[aria-expanded]::before {
  content: ''; position: absolute; top: 9px; left: calc(var(--indent) - 14px); width: 5px; height: 5px;
  border: solid var(--quiet); border-width: 0 1.5px 1.5px 0; transform: rotate(-45deg);
}
li[aria-expanded=true]::before { top: 7px; transform: rotate(45deg); }
li:hover, li.heading { background: var(--raised); }
li.leak { background: var(--warn-back); }
.content { display: grid; flex: 1; grid-template-columns: auto minmax(0, 1fr) auto; min-width: 0; font: var(--mono); }
.line { display: flex; grid-column: 2; align-items: center; gap: 8px; height: 18px; overflow: hidden; white-space: nowrap; }
.line:empty { display: none; }
.line > *, .summary, .status.target { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.line > b, .line > .tag, .line > .badge { flex: none; max-width: 60%; }
.line > :is(.target, .name, .options, .while-closed) { flex: 1 1 0; max-width: max-content; }
.line:has(.site) { flex-wrap: wrap; gap: 0 8px; height: auto; }
.line > :is(.site, .frame) { flex: 0 1 auto; white-space: normal; overflow-wrap: anywhere; }
.stack .line { height: auto; }
.added::before { content: 'added at '; }
[aria-expanded=true] .while-closed { display: none; }
.id::before { content: 'id '; }
.line > .facts:has(+ .id) { flex: none; max-width: calc(100% - 10ch); }
.count { grid-row: 1 / 3; min-width: 3ch; margin-right: 8px; text-align: right; }
.name { color: var(--accent); }
.status.target { color: var(--text); font: var(--mono); }
.tag, .badge { padding: 0 5px; border-radius: 4px; font: 11px/16px system-ui, sans-serif; }
.tag { box-shadow: inset 0 0 0 1px var(--edge); color: var(--quiet); }
.badge { background: var(--warn); color: var(--back); }
.what .badge { margin-right: 6px; }
.paused :is(.what, .target, .name), .idle :is(.target, .name), .gone .content * { color: var(--quiet); }
.gone .content { text-decoration: line-through; }
.gone .badge { background: none; }
.stack .content { padding-left: 8px; border-left: 2px solid var(--line); }
.verdict .line { align-items: start; height: auto; }
.verdict .who { white-space: normal; overflow-wrap: anywhere; }
.verdict b { color: var(--warn); }
.more .note { grid-column: 2; font-family: system-ui, sans-serif; }
.actions { display: flex; flex: none; gap: 2px; }
.actions button { padding: 0 6px; background: none; border-color: transparent; color: var(--quiet); }
.actions button:not([aria-disabled]):hover { background: var(--back); border-color: var(--edge); color: var(--text); }
.actions :is([data-action=Pause], [data-action=Resume]) { min-width: 62px; }
.timing { display: flex; grid-area: 1 / 3; align-items: center; gap: 6px; margin-left: 8px; }
.time { min-width: 7ch; text-align: right; }
.track { width: 20cqw; height: 8px; border-radius: 2px; background: var(--line); }
.bar { display: block; min-width: 2px; height: 100%; border-radius: 2px; background: var(--accent); forced-color-adjust: none; }
.slowest .bar { background: var(--warn); }
.slowest .time { color: var(--warn); font-weight: 700; }
@container (max-width: 480px) {
  .member { flex-wrap: wrap; }
  .member .content { flex-basis: 100%; }
  .line:has(.name) { flex-wrap: wrap; gap: 0 8px; height: auto; }
  .line > .name { flex: 0 1 auto; white-space: normal; overflow-wrap: anywhere; }
  .line:has(.name) > .target { flex: 0 1 auto; }
  .actions { gap: 8px; }
  .actions button { min-width: 44px; min-height: 44px; border-color: var(--line); }
  .member .actions { margin: 2px 0; }
  .icon { width: 36px; height: 36px; }
  .primary, input { min-height: 32px; }
  .track { width: 12cqw; }
  kbd { display: none; }
  .chart { visibility: hidden; margin: 0; flex-basis: 0; }
}
`;

/** A constructed sheet, because a strict Content-Security-Policy refuses a `<style>`. jsdom has none, and no need. */
export function applyStyles(root: ShadowRoot): void {
  if (!root.adoptedStyleSheets) return;
  const sheet = new (homeGlobal().CSSStyleSheet)();
  sheet.replaceSync(FRAME + CONTROLS + LIST);
  root.adoptedStyleSheets = [sheet];
}
