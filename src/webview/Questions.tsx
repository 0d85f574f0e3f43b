import type { ComponentChildren, JSX } from 'preact';
import type { State } from './state';
import { Tabs } from './Tabs';

interface Props {
  readonly state: State;
  readonly update: (change: Partial<State>) => void;
  readonly verdict: string | undefined;
  readonly children: ComponentChildren;
}

/** The choice between the panel's two questions, and the verdict. */
export function Questions({ state: { isTest, back }, update, verdict, children }: Props): JSX.Element {
  return (
    <div class="questions">
      <Tabs
        name="Question"
        controls="view"
        tabs={[
          ['root', 'The root'],
          ['test', back ? 'Back to the test' : 'Is y a perfect power?'],
        ]}
        selected={isTest ? 'test' : 'root'}
        select={(id) => update(id === 'test' ? { ...back, isTest: true } : { isTest: false })}
      />
      <b class="verdict" aria-live="polite">
        {verdict}
      </b>
      {children}
    </div>
  );
}
