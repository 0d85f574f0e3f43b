import { createContext, type JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { Numeral } from '../format/panel/view';
import { send } from './host';

/** The id of the reply that the numbers on this part of the page came with. */
export const ShownId = createContext(0);

/** `name` is what the button calls the number. */
export function CopyableNumber({ value, name = value.text }: { value: Numeral; name?: string }): JSX.Element {
  const shown = useContext(ShownId);
  return (
    <span class="numeral">
      <span class="digits">{value.text}</span>
      <CopyButton name={name} onClick={() => send({ type: 'copy', shown, key: value.key })} />
      {value.isCut && <small>({value.length} digits)</small>}
    </span>
  );
}

export function CopyButton({ name, onClick }: { name: string; onClick: () => void }): JSX.Element {
  return (
    <button class="icon" title={`Copy ${name}`} aria-label={`Copy ${name}`} onClick={onClick}>
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d="M5.5 5.5h8v8h-8zM10.5 3.5v-1h-8v8h1" />
      </svg>
    </button>
  );
}
