// What the formulas of one run call y and m, and the statements about powers that they share.

import type { Method, Trace } from '../../../core';
import { abs } from '../../../core/bits';
import { checkedDegree } from '../../../core/domain';
import { comparePower } from '../../../core/power';
import { raise } from '../../number/quantity';
import { digitsOr, math, power, type Term } from '../formula';

/** One method on one question. */
export interface MethodQuestion {
  readonly y: bigint;
  readonly m: bigint;
  readonly method: Method;
}

export interface Terms extends MethodQuestion {
  /** |y|, which the methods run on. */
  readonly magnitude: bigint;
  /** How formulas write |y|, m and m − 1. */
  readonly radicand: string;
  readonly degree: bigint | string;
  readonly lowerDegree: Term;
}

export function termsOf({ y, m, method }: MethodQuestion): Terms {
  const degree = digitsOr(m, 'm');
  const lowerDegree = typeof degree === 'bigint' ? degree - 1n : math`m − 1`;
  return { y, m, method, magnitude: abs(y), radicand: radicandName(y), degree, lowerDegree };
}

export function radicandName(y: bigint): string {
  return y < 0n ? '|y|' : 'y';
}

/** The floor root of |y|, which the steps lead to even where the budget cut them short. */
export function rootOfMagnitude({ y, m, magnitude }: Terms, { root }: Trace): bigint {
  if (y >= 0n) return root;
  return comparePower(-root, checkedDegree(y, m), magnitude) === 0 ? -root : -root - 1n;
}

/** 34⁷ = 52523350144, or only 34⁷ where the value is too large to write out. `name` stands for a long x. */
export function powerWithValue({ m, degree }: Terms, x: bigint, name: Term): Term {
  const [formula, value] = [power(digitsOr(x, name), degree), raise(x, m)];
  return value === undefined || m === 1n ? formula : math`${formula} = ${value}`;
}
