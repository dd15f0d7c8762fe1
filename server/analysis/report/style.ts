import { Html } from './html.ts';

const LIGHT = [
  '#2563c9',
  '#d9650b',
  '#11866f',
  '#b5349a',
  '#7a5cd6',
  '#a37c00',
  '#c93434',
  '#0c89ab',
];
const DARK = [
  '#6ea8ff',
  '#ffa04d',
  '#45d0b0',
  '#f284d9',
  '#b3a0ff',
  '#e3c44b',
  '#ff8080',
  '#58d2f2',
];

/** It follows the reader's theme. */
export function seriesColour(index: number): string {
  return `var(--series-${index % LIGHT.length})`;
}

function paletteOf(colours: readonly string[]): string {
  return colours.map((colour, index) => `--series-${index}: ${colour};`).join(' ');
}

export const STYLE = new Html(`
:root {
  color-scheme: light dark;
  --page: #f6f7f9; --card: #fff; --ink: #18202c; --faint: #596475; --rule: #dde1e8;
  ${paletteOf(LIGHT)}
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    --page: #0c1118; --card: #151c27; --ink: #e6ebf2; --faint: #9aa7b8; --rule: #2a3444;
    ${paletteOf(DARK)}
  }
}
body {
  max-width: 72rem; margin: 0 auto; padding: 2.5rem 1.25rem;
  background: var(--page); color: var(--ink); font: 15px/1.55 system-ui, sans-serif;
}
h1 { margin: 0; font-size: 2rem; letter-spacing: -0.02em; }
h2 { margin: 3rem 0 0; font-size: 1.35rem; }
h3 { margin: 0 0 0.5rem; font-size: 1rem; }
p { max-width: 50rem; margin: 0.5rem 0 1rem; }
a { color: var(--series-0); text-decoration: none; }
.note, th, .legend { color: var(--faint); }
.card {
  display: flex; flex-wrap: wrap; gap: 1rem 2rem; align-items: start;
  margin: 1rem 0; padding: 1.25rem; border: 1px solid var(--rule); border-radius: 10px;
  background: var(--card);
}
.card > * { flex: 1 1 26rem; min-width: 0; margin: 0; }
.card svg { width: 100%; height: auto; font: 12px system-ui, sans-serif; overflow: visible; }
.legend { display: flex; flex-wrap: wrap; gap: 0 1rem; font-size: 0.85rem; }
.table { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: 0.85rem; font-variant-numeric: tabular-nums; }
th, td { padding: 0.25rem 0.5rem; border-bottom: 1px solid var(--rule); text-align: left; }
th { font-weight: 600; vertical-align: bottom; }
tbody tr:last-child td { border-bottom: 0; }
.number { text-align: right; }
td.number { white-space: nowrap; }
@media print {
  body { padding: 0; background: none; font-size: 11pt; }
  h2, h2 + p { break-after: avoid; }
  figure, tr { break-inside: avoid; }
  .card { display: block; padding: 0; border: 0; }
  .card svg { max-width: 13cm; }
}
`);
