// Which keys the page keeps for itself. VS Code gets all the others as shortcuts.

/** The key's name, or '' with a modifier, which makes it VS Code's. */
export function plainKey({ key, altKey, ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
  return altKey || ctrlKey || metaKey || shiftKey ? '' : key;
}

const EDITS: Partial<Record<string, string>> = {
  a: 'selectAll',
  c: 'copy',
  v: 'paste',
  x: 'cut',
  y: 'redo',
  z: 'undo',
};
const IS_MAC = navigator.userAgent.includes('Macintosh');

/**
 * VS Code learns that a page has the focus only at its next poll, up to 250 ms later. Until then it sends these shortcuts
 * to the last editor, and the focus with them. So a field does its own editing.
 */
export function editInField(event: KeyboardEvent): void {
  const { key, code, altKey, ctrlKey, metaKey, shiftKey } = event;
  // On a keyboard without Latin letters, a shortcut goes by its place.
  const letter = (/^[ -~]$/.test(key) ? key : code.replace('Key', '')).toLowerCase();
  const edit = shiftKey ? letter === 'z' && 'redo' : EDITS[letter];
  if (!edit || altKey || metaKey !== IS_MAC || ctrlKey === IS_MAC) return;
  event.stopPropagation();
  // A browser refuses some of these, and then does them itself.
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Nothing else can undo or paste.
  if (document.execCommand(edit)) event.preventDefault();
}
