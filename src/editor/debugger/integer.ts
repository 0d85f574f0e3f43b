// Gets the integer that a variable or a watch holds.

import { Refusal } from '../../compute/outcome';
import type { Obstacle } from '../../syntax/debugger/scalars';
import { completed, readDebuggerValue, type DebuggerValue } from '../../syntax/debugger/value';
import { readGoBigInt } from './goBigInt';
import { Session, type Variable } from './session';

/** What both menus pass. A watch has no container, and a keybinding passes nothing. */
export type VariableArgument =
  { readonly sessionId?: string; readonly container?: Variable; readonly variable?: Variable } | null | undefined;

/** As text that can be read like typed input. */
export async function integerInDebugger(argument: VariableArgument): Promise<string> {
  const { sessionId, container, variable } = argument ?? {};
  if (sessionId === undefined || typeof variable?.value !== 'string') {
    throw new Refusal('There is no value to read. Pause the debugger, and right-click a variable or a watch.');
  }
  const session = new Session(sessionId);
  const type = variable.type ?? (await typeIn(session, container, variable));
  const shown = readDebuggerValue(variable.value, type);
  // The debugger is asked only where the text is not enough, since an expression may have side effects.
  switch (shown.kind) {
    case 'integer':
      return shown.text;
    case 'shortened': {
      const whole = readDebuggerValue((await session.evaluate(variable.evaluateName)) ?? '', type);
      return completed(shown, whole) ?? refuse('shortened', variable);
    }
    case 'goBigInt':
      return (await readGoBigInt(session, variable)) ?? refuse('shortened', variable);
    case 'javaObject':
      return textOf(await resolveLazy(session, variable, type), variable);
    case 'pythonObject':
      if (container && (await isHidden(session, variable))) refuse('hidden', variable);
      return textOf(await askPython(session, variable), variable);
    default:
      return refuse(shown.kind, variable);
  }
}

/** Before VS Code 1.103 the menu does not pass the type on. */
async function typeIn(
  session: Session,
  container: Variable | undefined,
  wanted: Variable,
): Promise<string | undefined> {
  const siblings = await session.children(container);
  return siblings.find(({ name, value }) => name === wanted.name && value === wanted.value)?.type;
}

/** A lazy variable has one nameless child, which is itself with its text. A plain box has its one field. */
async function resolveLazy(session: Session, variable: Variable, type = ''): Promise<DebuggerValue> {
  const [only, ...more] = await session.children(variable);
  const isItsValue = more.length === 0 && (only?.name === '' || /\b(?:BigInteger|Long|Integer|Short|Byte)$/.test(type));
  return isItsValue ? readDebuggerValue(only?.value ?? '', type) : { kind: 'other' };
}

/** Python prints no more than 4300 decimal digits, but any number in hex. The program may have a `hex` of its own. */
async function askPython(session: Session, { evaluateName }: Variable): Promise<DebuggerValue> {
  const hex = await session.evaluate(evaluateName && `__import__('builtins').hex(${evaluateName})`);
  return readDebuggerValue(hex ?? '', 'str');
}

/** A Python object's text has its address, which tells a global from the local that hides it. */
async function isHidden(session: Session, { evaluateName, value }: Variable): Promise<boolean> {
  if ((await session.evaluate(evaluateName)) === value) return false;
  return session.isShadowed(evaluateName?.split(/[.[]/)[0]);
}

function textOf(answer: DebuggerValue, variable: Variable): string {
  if (answer.kind === 'integer') return answer.text;
  return refuse(answer.kind === 'shortened' || answer.kind === 'floating' ? answer.kind : 'other', variable);
}

/** A notification shows some 55 characters until it is opened. */
const CAUSES: Record<Obstacle | 'shortened' | 'hidden', string> = {
  pointer: 'This is an address. Expand it, and choose the value.',
  reference: 'This may be an address. Expand the reference.',
  container: 'This is a collection. Expand it, and choose an item.',
  floating: 'This is a floating-point value. Watch it as an int.',
  mayBeRounded: 'This may be rounded floating-point. Watch it as an int.',
  mayBeAddress: 'This may be an address. If not, turn hex display off.',
  mayBeNegative: 'This may be negative. Cast it, or turn hex display off.',
  character: 'This may be a character’s code. Watch it as an int.',
  other: 'This is not shown as an integer. Expand or convert it.',
  shortened: 'The debugger has shortened this value. Print it whole, and paste that into the command.',
  hidden: 'A local of the same name hides this one. Select an outer frame in the call stack.',
};

/** Only a plain name is quoted, since a notification would make a link of some texts. */
function refuse(cause: keyof typeof CAUSES, { evaluateName = '' }: Variable): never {
  const canQuote = cause === 'pointer' && /^[\w.>-]{1,40}$/.test(evaluateName);
  throw new Refusal(canQuote ? `This is an address. Watch \`*${evaluateName}\`.` : CAUSES[cause]);
}
