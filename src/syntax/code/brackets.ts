import { weaklyMemoize } from '../patterns';
import { firstChildAfter, type Region } from './regions';

/** The brackets that are open at some place, from the innermost. */
type Stack = { readonly at: number; readonly outer: Stack } | undefined;

/** The stack is kept at every so many characters, so that a region's brackets are counted only once. */
const STRIDE = 32;
const stacksOf = weaklyMemoize<Region, Stack[]>(() => [undefined]);

/** Whether the innermost bracket that is open at a position is one of these. An interpolation is a round one. */
export function isInside(region: Region, brackets: string | undefined, position: number): boolean {
  if (!brackets) return false;
  const opening = openingAround(region, position);
  if (opening === undefined) return region.parent?.kind === 'string' && brackets.includes('(');
  return brackets.includes(region.text.charAt(opening));
}

/** Where the innermost bracket stands that is open at a position. */
export function openingAround(region: Region, position: number): number | undefined {
  const stacks = stacksOf(region);
  for (let index = Math.min(stacks.length - 1, Math.floor((position - region.start) / STRIDE)); ; index++) {
    const from = region.start + index * STRIDE;
    const stack = afterBrackets(region, from, Math.min(position, from + STRIDE), stacks[index]);
    if (position < from + STRIDE) return stack?.at;
    stacks[index + 1] = stack;
  }
}

function afterBrackets(region: Region, from: number, to: number, stack: Stack): Stack {
  for (let at = from, index = firstChildAfter(region, from); at < to; at++) {
    const child = region.children[index];
    const character = region.text.charAt(at);
    if (child && at >= child.outerStart) [at, index] = [child.outerEnd - 1, index + 1];
    else if ('([{'.includes(character)) stack = { at, outer: stack };
    else if (')]}'.includes(character)) stack = stack?.outer;
  }
  return stack;
}
