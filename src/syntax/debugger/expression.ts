// What the expression of a watch says of its value.

const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g;
/** Names, members, subscripts and arithmetic. An equals sign is not among them. */
const PLAIN = /^[\p{L}\d\s_$.,:()[\]<>*/%+\-&|^~]*$/u;
const CALL = /[\p{L}\d_$)\]>]\s*\(/u;
const STEP = /\+\+|--/;
/** Two words in a row: `await x`, `new T`, `x for x in items`, or a string with a prefix, which may hold code. */
const KEYWORD = /[\p{L}\d_$)\]]\s+[\p{L}\d_$]|\b(?:await|yield|new|delete|in)\b/u;
/** It would use up an iterator. */
const UNPACKING = /\[\s*\*|\.{3}/;

/** Whether an expression can be evaluated again without changing the program. */
export function isRepeatable(expression: string): boolean {
  const code = expression.replace(STRING, ' 0 ');
  return PLAIN.test(code) && ![CALL, STEP, KEYWORD, UNPACKING].some((effect) => effect.test(code));
}

const FORMAT = /,\s*([\w!]*(?:\[\w*\])?)\s*$/;

/** What follows the last comma, as in `x,b`, by which the C++ debuggers are told how to show a value. */
export function formatOf(expression: string): string | undefined {
  return FORMAT.exec(expression)?.[1];
}
