import type { JSX } from 'preact';
import { useContext, useState } from 'preact/hooks';
import { EXPORT_FORMATS, FORMAT_NAMES } from '../format/exports';
import type { MethodView } from '../format/panel/view';
import { METHOD_NAMES } from '../format/phrase/method';
import { ShownId } from './CopyableNumber';
import { send } from './host';

/** `method` is the one that is shown. The perfect-power test has none. */
export function Exports({ method }: { method: MethodView['method'] | undefined }): JSX.Element {
  const shown = useContext(ShownId);
  const [isComparison, setIsComparison] = useState(false);
  const choice = (label: string, value: boolean): JSX.Element => (
    <label class="row">
      <input type="radio" name="scope" checked={isComparison === value} onChange={() => setIsComparison(value)} />
      {label}
    </label>
  );
  return (
    <section aria-labelledby="export">
      <h2 id="export">Export</h2>
      {method && (
        <div class="row choices" role="radiogroup" aria-label="What to export">
          {choice(`${METHOD_NAMES[method]}, worked`, false)}
          {choice('All three methods, compared', true)}
        </div>
      )}
      <div class="row">
        {FORMAT_NAMES.map((format) => (
          <button
            key={format}
            class="secondary"
            onClick={() => send({ type: 'export', shown, format, method: isComparison ? undefined : method })}
          >
            {EXPORT_FORMATS[format].title}
          </button>
        ))}
      </div>
    </section>
  );
}
