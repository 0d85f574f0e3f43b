// What the npm package exports. A name that is here is never renamed or removed.

export {
  ceilRoot,
  decimalRoot,
  factorize,
  floorRoot,
  isFloorRoot,
  perfectPower,
  primality,
  rootWithRemainder,
  traceRoot,
} from './core';
export type {
  Budget,
  Check,
  DecimalOptions,
  Factor,
  Factorization,
  Method,
  Power,
  Primality,
  Step,
  Trace,
  TraceOptions,
} from './core';
export { shortForms } from './format';
export { findInteger, findIntegers, findLiteral, InputError, parseInteger, readChoices, readSelection } from './syntax';
export type { Found, ReadOptions } from './syntax';
