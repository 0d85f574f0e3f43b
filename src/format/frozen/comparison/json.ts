import type { Answer } from '../../facts';
import { pasteableForMany } from '../../number/longDecimal';
import { printNear } from './difference';
import type { Reported } from './tables';

/** The stored format. Fields may be added; any other change needs a new version. */
const VERSION = 1;

export function json(answer: Answer, { start, traces, search }: Reported): string {
  const { y, m, root, remainder, nextPower, power } = answer;
  // Most numbers come up several times: as an iterate, as x, and as the next x.
  const notation = pasteableForMany();
  const document = {
    format: 'integer-root-trace',
    version: VERSION,
    y,
    m,
    start,
    root,
    remainder,
    nextPower: nextPower === undefined ? undefined : printNear(y, nextPower, notation),
    perfectPower: power && { base: power.base, exponent: BigInt(power.exponent) },
    methods: traces.map(({ method, stoppedBy, iterates, steps }) => ({
      method,
      complete: !stoppedBy,
      stoppedBy,
      iterates,
      steps: steps.map(({ x, comparison, next, paperCase, interval, checks }) => ({
        x,
        comparison,
        ...(interval ? { interval } : { next, case: paperCase }),
        checks,
      })),
    })),
    powerSearch: {
      complete: search !== undefined && !search.stoppedBy,
      stoppedBy: search?.stoppedBy,
      attempts: (search?.steps ?? []).map(({ exponent, root, isExact }) => ({
        exponent: BigInt(exponent),
        root,
        exact: isExact,
      })),
    },
  };
  const toJson = (_key: string, value: unknown): unknown =>
    typeof value === 'bigint' ? notation.number(value) : (value ?? null);
  return `${JSON.stringify(document, toJson, 2)}\n`;
}
