import type { JSX } from 'preact';
import type { ExportFormat } from '../format/export';
import { send } from './host';

const FORMATS: readonly (readonly [ExportFormat, string])[] = [
  ['markdown', 'Markdown'],
  ['latex', 'LaTeX'],
  ['csv', 'CSV'],
  ['spreadsheet', 'CSV for spreadsheets'],
  ['json', 'JSON'],
];

export function Exports(): JSX.Element {
  return (
    <section aria-labelledby="export">
      <h2 id="export">Export</h2>
      <div class="row">
        {FORMATS.map(([format, name]) => (
          <button key={format} class="secondary" onClick={() => send({ type: 'export', format })}>
            {name}
          </button>
        ))}
      </div>
    </section>
  );
}
