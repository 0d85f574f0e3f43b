// Runs a job on whichever thread this is. It brings in the reader and the mathematics, so activation does not load it.

import { DomainError } from '../../core';
import { InputError, Meter, quickMeter, TooHeavy, unlessHeavy } from '../../syntax/limits';
import { JOBS, type Input, type JobName, type Output } from '../jobs/table';
import { isOutOfMemory, OUT_OF_MEMORY, type Outcome } from './outcome';

export interface Request<Name extends JobName = JobName> {
  readonly name: Name;
  readonly input: Input<Name>;
}

/** The largest value that a job may build: twice the longest input, and then some. */
const LARGEST_VALUE_BITS = 2 ** 23;

/** Undefined where the job is one for the worker. */
export function performIfQuick<Name extends JobName>(request: Request<Name>): Outcome<Output<Name>> | undefined {
  return JOBS[request.name].mayRunInline(request.input) ? unlessHeavy(() => perform(request, quickMeter())) : undefined;
}

export function perform<Name extends JobName>(
  { name, input }: Request<Name>,
  meter = new Meter(),
): Outcome<Output<Name>> {
  try {
    return { kind: 'done', output: JOBS[name].run(input, meter) };
  } catch (error) {
    if (error instanceof TooHeavy) throw error;
    return outcomeOfError(error, engineHolds);
  }
}

export function outcomeOfError(error: unknown, holds: (bits: number) => boolean): Outcome<never> {
  if (error instanceof InputError || error instanceof DomainError) return { kind: 'refused', message: error.message };
  // Each engine has its own error for a BigInt that is too long, so the engine is asked instead.
  if (!(error instanceof TypeError) && !holds(LARGEST_VALUE_BITS)) {
    const message =
      "This number is too large for this JavaScript engine's own BigInt limit, which is lower than Integer Root's. " +
      'Desktop VS Code and Chromium browsers can hold it.';
    return { kind: 'refused', message };
  }
  if (isOutOfMemory(String(error))) return { kind: 'refused', message: OUT_OF_MEMORY };
  return { kind: 'failed', message: error instanceof Error ? (error.stack ?? error.message) : String(error) };
}

function engineHolds(bits: number): boolean {
  try {
    return 1n << BigInt(bits) > 0n;
  } catch {
    return false;
  }
}
