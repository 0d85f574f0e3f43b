import type { JSX } from 'preact';
import type { PageFormula, PageText } from '../format/panel/view';
import { CopyableNumber } from './CopyableNumber';

/** A statement of the worked steps. */
export function Text({ parts }: { parts: PageText }): JSX.Element {
  return <>{parts.map((part, i) => (typeof part === 'string' ? part : <Formula key={i} spans={part} />))}</>;
}

function Formula({ spans }: { spans: PageFormula }): JSX.Element {
  return (
    <span class="formula">
      {spans.map((span, i) => {
        if (typeof span === 'string') return span;
        if ('key' in span) return <CopyableNumber key={i} value={span} />;
        return span.kind === 'superscript' ? <sup key={i}>{span.text}</sup> : <sub key={i}>{span.text}</sub>;
      })}
    </span>
  );
}
