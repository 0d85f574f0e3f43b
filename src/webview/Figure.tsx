import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

export const HEIGHT = 190;

interface Props {
  readonly title: string;
  /** Says in words what the picture shows. It is the picture's text for a screen reader too. */
  readonly caption: string;
  readonly draw: (width: number) => ComponentChildren;
}

/** A picture drawn in real pixels, so that its labels keep their size at any width. */
export function Figure({ title, caption, draw }: Props): JSX.Element {
  const figure = useRef<HTMLElement>(null);
  const [width, setWidth] = useState(280);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(entry?.contentRect.width ?? 0));
    if (figure.current) observer.observe(figure.current);
    return () => observer.disconnect();
  }, []);
  return (
    <figure ref={figure}>
      <h3>{title}</h3>
      <svg class="plot" width={width} height={HEIGHT} role="img" aria-label={title}>
        {draw(width)}
      </svg>
      <figcaption class="muted">{caption}</figcaption>
    </figure>
  );
}
