// Gets the integer that a variable or a watch holds.

import { Refusal } from '../../compute/threads/outcome';
import { formatOf, isRepeatable } from '../../syntax/debugger/expression';
import { typeNamed } from '../../syntax/debugger/types';
import { completed, mayBeError, readDebuggerValue, unwrapped, type DebuggerValue } from '../../syntax/debugger/value';
import { readGoBigInt } from './goBigInt';
import { refuse } from './refusals';
import { Session, type Variable } from './session';

/** A scope says whether it is `expensive`. A watch is passed as its `expression`. */
type Container = Variable & { readonly expensive?: boolean; readonly expression?: string };

/** What both menus pass. A watch has no container, and a keybinding passes nothing. */
export type VariableArgument =
  { readonly sessionId?: string; readonly container?: Container; readonly variable?: Variable } | null | undefined;

/** What the user chose in a menu. */
interface Chosen {
  readonly session: Session;
  readonly container: Container | undefined;
  readonly variable: Variable;
  /** The value's own type, or '' if the debugger names none. */
  readonly type: string;
}

/** As text that can be read like typed input. */
export async function integerInDebugger(argument: VariableArgument): Promise<string> {
  const { sessionId, container, variable } = argument ?? {};
  if (sessionId === undefined || typeof variable?.value !== 'string') {
    throw new Refusal('There is no value to read. Pause the debugger, and right-click a variable or a watch.');
  }
  const session = new Session(sessionId);
  const shownType = variable.type ?? (await typeIn(session, container, variable));
  const watch = container ? container.expression : (variable.evaluateName ?? variable.name);
  const shown = readDebuggerValue(variable.value, shownType, formatOf(watch ?? ''));
  if (watch !== undefined && !variable.variablesReference && mayBeError(variable.value, shown)) refuse('failed');
  return integerOf(shown, { session, container, variable, type: unwrapped(variable.value, shownType).typeName });
}

/** The debugger is asked only where the text is not enough. */
async function integerOf(shown: DebuggerValue, chosen: Chosen): Promise<string> {
  if (await mayBePythonSubclass(chosen)) return askPython(chosen);
  switch (shown.kind) {
    case 'integer':
      return shown.text;
    case 'mayBeRounded':
      return askDelveAbout(shown.text, chosen);
    case 'shortened':
      return completed(shown, readDebuggerValue(await askForWhole(chosen), chosen.type)) ?? refuse('shortened');
    case 'goBigInt':
      return (await readGoBigInt(chosen.session, chosen.variable)) ?? refuse('shortened');
    case 'javaObject':
      return integerIn(await resolveLazy(chosen));
    case 'pythonObject':
      return askPython(chosen);
    default:
      return refuse(shown.kind, chosen.variable);
  }
}

/** Before VS Code 1.103 the menu does not pass the type on. */
async function typeIn(
  session: Session,
  container: Variable | undefined,
  wanted: Variable,
): Promise<string | undefined> {
  const isWanted = ({ name, value }: Variable): boolean => name === wanted.name && value === wanted.value;
  // An array may have millions of elements. The name of one is usually its place, but may be a map's key.
  const start = /^\[?(\d+)\]?$/.exec(wanted.name ?? '')?.[1];
  const page = start === undefined ? [] : await session.children(container, { start: Number(start), count: 1 });
  return (page.find(isWanted) ?? (await session.children(container)).find(isWanted))?.type;
}

/** Every expression of the user's that is evaluated again comes from here. GDB names none, but a scope's variable is one. */
function expressionOf({ variable, container }: Chosen): string | undefined {
  const expression = variable.evaluateName ?? (container?.expensive === undefined ? undefined : variable.name);
  return expression === undefined || isRepeatable(expression) ? expression : refuse('unrepeatable');
}

/** GDB's mark for a string that goes on. */
const CUT_BY_GDB = /[">]\.{3}$/;

async function askForWhole(chosen: Chosen): Promise<string> {
  const { session, variable } = chosen;
  const expression = expressionOf(chosen);
  const whole = await session.evaluate(expression);
  if (whole !== undefined || !expression || !CUT_BY_GDB.test(variable.value ?? '')) return whole ?? '';
  // GDB rejects the request that Copy Value makes, but its console can lift the limit for one command.
  return (await session.evaluate(`with print elements unlimited -- output ${expression}`, 'repl')) ?? '';
}

/** A lazy variable has one nameless child, which is itself with its text. A plain box has its one field. */
async function resolveLazy({ session, variable, type }: Chosen): Promise<DebuggerValue> {
  const [only, ...more] = await session.children(variable);
  const isItsValue = more.length === 0 && (only?.name === '' || /\b(?:BigInteger|Long|Integer|Short|Byte)$/.test(type));
  return isItsValue ? readDebuggerValue(only?.value ?? '', type) : { kind: 'other' };
}

/** Half of one is 0 in an integer type, and 0.5 in a float. Only Go's named types have a package in their name. */
async function askDelveAbout(digits: string, { session, type }: Chosen): Promise<string> {
  const half = type.includes('.') ? await session.evaluate(`${JSON.stringify(type)}(1)/2`) : undefined;
  if (half === '0.5') refuse('floating');
  return half?.startsWith('0') ? digits : refuse('mayBeRounded');
}

/** A subclass of int may print anything for its value. Python is asked, unless the text shows a string. */
async function mayBePythonSubclass({ session, variable, type }: Chosen): Promise<boolean> {
  const { evaluateName, value = '' } = variable;
  const canAsk = evaluateName !== undefined && isRepeatable(evaluateName) && !value.startsWith("'");
  return canAsk && /^\w+$/.test(type) && typeNamed(type).kind === 'unknown' && session.isInPython();
}

/** Python prints no more than 4300 decimal digits, but any number in hex. The program may have a `hex` of its own. */
async function askPython(chosen: Chosen): Promise<string> {
  const expression = expressionOf(chosen) ?? refuse('other');
  if (chosen.container && (await isHidden(expression, chosen))) refuse('hidden');
  const hex = await chosen.session.evaluate(`__import__('builtins').hex(${expression})`);
  return integerIn(readDebuggerValue(hex ?? '', 'str'));
}

/** A Python object's text has its address, which tells a global from the local that hides it. */
async function isHidden(expression: string, { session, variable }: Chosen): Promise<boolean> {
  if ((await session.evaluate(expression)) === variable.value) return false;
  return session.isShadowed(expression.split(/[.[]/)[0]);
}

function integerIn(answer: DebuggerValue): string {
  if (answer.kind === 'integer') return answer.text;
  return refuse(answer.kind === 'shortened' || answer.kind === 'floating' ? answer.kind : 'other');
}
