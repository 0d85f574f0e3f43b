import type { ButtonHTMLAttributes, JSX } from 'preact';

interface Props extends ButtonHTMLAttributes {
  readonly label: string;
  /** An outline on a square of 16. */
  readonly path: string;
}

export function IconButton({ label, path, ...attributes }: Props): JSX.Element {
  return (
    <button class="icon" title={label} aria-label={label} {...attributes}>
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={path} />
      </svg>
    </button>
  );
}
