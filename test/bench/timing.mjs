const ROUND_MS = 60;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const geometricMean = (values) => Math.exp(values.reduce((sum, v) => sum + Math.log(v), 0) / values.length);

/**
 * Milliseconds a call for each contender, over the same inputs. They take turns, so that a slow spell of the machine
 * hits them all, and the median round counts. Throws unless all give the same answers.
 */
export function race(contenders, inputs) {
  const entries = Object.entries(contenders).map(([name, run]) => {
    const start = performance.now();
    const answers = inputs.map((input) => run(input));
    return { name, run, answers, times: [], firstPass: performance.now() - start };
  });
  for (const { name, answers } of entries) {
    if (answers.some((answer, i) => answer !== entries[0].answers[i])) throw new Error(`${name} disagrees.`);
  }
  for (let round = 0; round < 5; round++) {
    for (const { run, times, firstPass } of entries) {
      // Work that takes seconds needs no warm-up and varies little.
      if (firstPass > 2000) times.push(firstPass / inputs.length);
      else times.push(timeRound(run, inputs));
    }
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, median(times)]));
}

function timeRound(run, inputs) {
  const start = performance.now();
  let calls = 0;
  do {
    for (const input of inputs) run(input);
    calls += inputs.length;
  } while (performance.now() - start < ROUND_MS);
  return (performance.now() - start) / calls;
}

export function duration(ms) {
  if (ms === undefined) return '–';
  const [scale, unit] =
    ms >= 999.5 ? [1e-3, 's'] : ms >= 0.9995 ? [1, 'ms'] : ms >= 9.995e-4 ? [1e3, 'µs'] : [1e6, 'ns'];
  return `${Number((ms * scale).toPrecision(3))} ${unit}`;
}

/** `speedup` is the other's time divided by ours. */
export function inWords(speedup) {
  if (speedup === undefined) return '–';
  const [factor, word] = speedup >= 1 ? [speedup, 'faster'] : [1 / speedup, 'slower'];
  const rounded = Number(factor.toPrecision(3));
  return rounded === 1 ? 'as fast' : `${rounded}× ${word}`;
}

/** Prints a Markdown table's title, introduction and head, and gives the function that prints a row. */
export function table(title, introduction, columns) {
  const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
  console.log(`\n## ${title}\n\n${introduction}\n`);
  row(...columns);
  row(...columns.map(() => '--:'));
  return row;
}

/** Prints the line under a table of comparisons, which `page.mjs` gathers. `speedups` maps each row's name to its own. */
export function summarize(speedups) {
  const [name, lowest] = Object.entries(speedups).reduce((a, b) => (b[1] < a[1] ? b : a));
  const mean = geometricMean(Object.values(speedups));
  console.log(`\nOurs is ${inWords(mean)} in the geometric mean, and ${inWords(lowest)} in the worst row (${name}).`);
}
