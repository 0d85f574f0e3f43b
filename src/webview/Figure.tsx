// What the plots share.

import type { ComponentChildren, JSX, SVGAttributes } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { MethodView } from '../format/panel/view';
import { METHOD_NAMES, stepsText } from '../format/phrase/method';

export const HEIGHT = 128;

interface Props extends SVGAttributes<SVGSVGElement> {
  readonly name: string;
  /** Says in words what the picture shows. It is the picture's text for a screen reader too. */
  readonly caption: string;
  readonly draw: (width: number) => ComponentChildren;
}

/** A picture drawn in real pixels, so that its labels keep their size at any width. */
export function Figure({ name, caption, draw, ...attributes }: Props): JSX.Element {
  const figure = useRef<HTMLElement>(null);
  const [width, setWidth] = useState(280);
  useLayoutEffect(() => {
    const measure = (): void => setWidth(figure.current?.clientWidth ?? 0);
    const observer = new ResizeObserver(measure);
    if (figure.current) observer.observe(figure.current);
    measure();
    return () => observer.disconnect();
  }, []);
  return (
    <figure ref={figure}>
      <svg class="plot" width={width} height={HEIGHT} role="img" aria-label={name} {...attributes}>
        {draw(width)}
      </svg>
      <figcaption class="muted">{caption}</figcaption>
    </figure>
  );
}

/** The edges of the area that a plot with axes draws in. */
export function frameOf(width: number, top = 8): Readonly<Record<'left' | 'right' | 'top' | 'bottom', number>> {
  return { left: 46, right: width - 14, top, bottom: HEIGHT - 32 };
}

const COMPACT = new Intl.NumberFormat('en', { notation: 'compact' });

interface AxesProps {
  readonly frame: ReturnType<typeof frameOf>;
  readonly names: readonly [horizontal: string, vertical: string];
  /** Of the vertical axis, which runs from 0 to `most`. */
  readonly scale: (value: number) => number;
  readonly most: number;
}

/** The names of both axes, and the vertical one's grid. */
export function Axes({ frame: { left, right, top, bottom }, names, scale, most }: AxesProps): JSX.Element {
  return (
    <>
      {ticks(most, scale, 14).map((tick) => (
        <g key={tick} transform={`translate(0 ${scale(tick)})`}>
          <line class={tick === 0 ? 'axis' : 'grid'} x1={left} x2={right} />
          <text class="end" x={left - 6} dy="0.32em">
            {COMPACT.format(tick)}
          </text>
        </g>
      ))}
      <text x={(left + right) / 2} y={HEIGHT - 3}>
        {names[0]}
      </text>
      <text transform={`translate(11 ${(top + bottom) / 2}) rotate(-90)`}>{names[1]}</text>
    </>
  );
}

/** 0, 1, 2, 5, 10, 20, …, less those that would stand closer than `gap` pixels. */
export function ticks(most: number, scale: (value: number) => number, gap: number): number[] {
  const round = [0];
  for (let decade = 1; decade <= most; decade *= 10)
    round.push(...(most > 100 ? [decade] : [decade, 2 * decade, 5 * decade]));
  return spacedOut(
    round.filter((tick) => tick <= most),
    scale,
    gap,
  );
}

/** The first of the values, and each later one that stands at least `gap` pixels from the last one kept. */
export function spacedOut(values: readonly number[], scale: (value: number) => number, gap: number): number[] {
  const kept = values.slice(0, 1);
  for (const value of values) if (Math.abs(scale(value) - scale(kept.at(-1) ?? value)) >= gap) kept.push(value);
  return kept;
}

export function nearestIndex(places: readonly number[], place: number): number {
  return places.reduce(
    (best, each, i) => (Math.abs(each - place) < Math.abs((places[best] ?? 0) - place) ? i : best),
    0,
  );
}

/** The key to the plots: a piece of a method's line, with its name and its steps. */
export function MethodLabel({ method, steps, isCut }: Pick<MethodView, 'method' | 'steps' | 'isCut'>): JSX.Element {
  return (
    <>
      <span class="name">
        <svg width={18} height={8} aria-hidden="true">
          <path class={`series ${method}`} d="M1 4h16" />
        </svg>
        {METHOD_NAMES[method]}
      </span>{' '}
      <b>{stepsText(steps, isCut)}</b>
    </>
  );
}
