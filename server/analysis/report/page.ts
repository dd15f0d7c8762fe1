// The parts of a report: one file, which runs no script and fetches nothing.
import { type Content, type Html, html } from './html.ts';
import { STYLE } from './style.ts';

const POLICY = "default-src 'none'; style-src 'unsafe-inline'";
const NUMBER = /^(?:-?[\d.,]+(?: ± [\d.,]+)?)?$/;

export function page(title: string, body: Content): string {
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${title}</title>
<style>${STYLE}</style>
</head>
<body><main><h1>${title}</h1>
${body}
</main></body>
</html>
`.markup;
}

/** Its parts stand side by side where there is room. */
export function card(...parts: Html[]): Html {
  return html`<div class="card">${parts}</div>\n`;
}

/** A setting's path may be broken after each of its dots. */
function breakable(heading: string): Html[] {
  return heading.split(/(?<=\.)/).map((part) => html`${part}<wbr>`);
}

/** Columns of numbers are set to the right. */
export function table(columns: readonly string[], rows: readonly (readonly Content[])[]): Html {
  const isNumber = (cell: Content): boolean => NUMBER.test(String(cell));
  const kinds = columns.map((_, at) =>
    rows.every((row) => isNumber(row[at])) ? 'number' : 'text',
  );

  const head = columns.map(
    (name, at) => html`<th scope="col" class="${kinds[at]}">${breakable(name)}</th>`,
  );
  const body = rows.map((row) => {
    const cells = row.map((cell, at) => html`<td class="${kinds[at]}">${cell}</td>`);
    return html`<tr>${cells}</tr>\n`;
  });
  return html`<div class="table"><table>
<thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>`;
}
