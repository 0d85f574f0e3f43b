// Keeps users' text from being read as markup.

/** Marks, what starts a list, and what makes a link of an address. */
const MARKDOWN = /[\\`*_[\]<>#&$~|!@]|^[-+](?=\s|$)|(?<=^\d{1,9})[.)](?=\s|$)|:(?=\/\/)|(?<=www)\./gi;

/** Keeps a line from being read as Markdown. */
export function escapeMarkdown(text: string): string {
  return text.replace(MARKDOWN, '\\$&');
}

/** Keeps `$(name)` from being drawn as an icon. VS Code removes the backslash only before such a name. */
export function escapeIcons(text: string): string {
  return text.replace(/\$\([a-z\d-]+(?:~[a-z]+)?\)/gi, '\\$&');
}
