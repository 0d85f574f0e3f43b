import type { ComponentChildren, JSX, TargetedKeyboardEvent } from 'preact';
import { plainKey } from './keys';

interface Props<Id extends string> {
  readonly name: string;
  /** The id of the element that shows the selected tab's content. */
  readonly controls: string;
  readonly tabs: readonly (readonly [id: Id, label: ComponentChildren])[];
  readonly selected: Id;
  readonly select: (id: Id) => void;
}

/** One stop for the Tab key. The arrow keys, Home and End choose among the tabs. */
export function Tabs<Id extends string>({ name, controls, tabs, selected, select }: Props<Id>): JSX.Element {
  const onKeyDown = (event: TargetedKeyboardEvent<HTMLElement>): void => {
    const [index, last] = [tabs.findIndex(([id]) => id === selected), tabs.length - 1];
    const target = { ArrowLeft: index + last, ArrowRight: index + 1, Home: 0, End: last }[plainKey(event)];
    const [id] = target === undefined ? [] : (tabs[target % tabs.length] ?? []);
    if (id === undefined) return;
    event.preventDefault();
    select(id);
    document.getElementById(id)?.focus();
  };
  return (
    <div class="tabs" role="tablist" aria-label={name} onKeyDown={onKeyDown}>
      {tabs.map(([id, label]) => (
        <button
          key={id}
          id={id}
          role="tab"
          aria-selected={id === selected}
          aria-controls={controls}
          tabIndex={id === selected ? 0 : -1}
          onClick={() => select(id)}
        >
          {label}
        </button>
      ))}
    </div>
  );
}
