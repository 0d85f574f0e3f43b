// The exit status. With --exact it is as grep's: 0 if an answer was printed, 1 if none was, and 2 after an error.

/** It is read from the words themselves, since an error may come before they are parsed. */
const isSearch = process.argv.includes('--exact');

export function recordFailure(): void {
  process.exitCode = isSearch ? 2 : 1;
}

export function recordNoAnswer(): void {
  if (isSearch) process.exitCode ??= 1;
}
