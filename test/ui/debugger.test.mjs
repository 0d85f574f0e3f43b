import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { pausedIn, VARIABLES, WATCH } from '../support/debugging.mjs';

const WITHOUT_TYPE = 'As VS Code 1.90';

const JAVASCRIPT = `// 4096
function pause(small, huge, digits, rounded) {
  debugger;
}
pause(1000003n, 7n ** 6000n, String(7n ** 120000n), 2 ** 60);
`;

describe('the menus of the JavaScript debugger', () => {
  const paused = pausedIn('a.js', JAVASCRIPT, { type: 'node', runtimeExecutable: process.execPath });

  it('reads a variable, and does not offer to replace the number at the cursor', async () => {
    await paused.workbench.click('4096');
    const result = await paused.takeRoot(VARIABLES, 'small', 2);
    assert.match(result, /= 1000\b[^]*remainder = 3\b[^]*Insert root/);
    assert.doesNotMatch(result, /Replace/);
  });

  it('reads a BigInt of thousands of digits whole', () => paused.hasExactRoot(VARIABLES, 'huge', 6000, 7));

  // Over 100,000 digits, which the debugger gives whole only for the clipboard.
  it('asks for the whole of a shortened value, in its frame', () =>
    paused.hasExactRoot(VARIABLES, 'digits', 120000, 7));

  it('refuses a double whose digits are rounded', () => paused.refuses(VARIABLES, 'rounded', 'is a floating-point'));

  it('gets the type from the container, where the menu passes none', () =>
    paused.refuses(VARIABLES, 'rounded', 'is a floating-point', WITHOUT_TYPE));

  it('says that a watch failed', async () => {
    await paused.watch('missing + 1', /not defined/);
    await paused.refuses(WATCH, 'missing', 'failed with an error');
  });

  it('reads a watch', async () => {
    await paused.watch('small - 3n');
    await paused.hasExactRoot(WATCH, 'small', 3, 100);
  });

  it('refuses a shortened value that it cannot get whole', async () => {
    await paused.watch("'123...456'");
    await paused.refuses(WATCH, "'123", 'has shortened this value');
  });
});

const PYTHON = `# 4096
import debugpy
huge = 5 ** 7000
class Mask(int):
    def __repr__(self): return format(int(self), 'b')
class Amount(int): pass
def pause(huge, negative, hex, items, thing, mask, amount, stack):
    debugpy.breakpoint()
    pass
pause(7 ** 6000, -3 ** 999999, '0x400', {49}, object(), Mask(49), Amount(10 ** 30), [3 ** 9999] * 4)
`;
const python = ['python3', '/usr/bin/python3'].find((name) => spawnSync(name, ['-c', 'import debugpy']).status === 0);

(python ? describe : describe.skip)('the menus of debugpy', () => {
  const adapter = [python, '-m', 'debugpy.adapter'];
  const paused = pausedIn('a.py', PYTHON, { type: 'program', adapter, python, console: 'internalConsole' });

  it('reads an int that Python will not print', () => paused.hasExactRoot(VARIABLES, 'huge', 6000, 7));
  it('reads a negative one of 477,000 digits', () => paused.hasExactRoot(VARIABLES, 'negative', 999999, '[-−]3'));
  it('reads a string in hex', () => paused.hasExactRoot(VARIABLES, 'hex', 10, 2));
  it('refuses a set', () => paused.refuses(VARIABLES, 'items', 'collection'));
  it('refuses another object', () => paused.refuses(VARIABLES, 'thing', 'not shown as an integer'));

  it('says that a watch failed', async () => {
    await paused.watch('missing', /not defined/);
    await paused.refuses(WATCH, 'missing', 'failed with an error');
  });

  it('reads a watch', async () => {
    await paused.watch('7 ** 6000');
    await paused.hasExactRoot(WATCH, '7', 6000, 7);
  });

  it('asks what a subclass of int holds', async () => {
    await paused.hasExactRoot(VARIABLES, 'mask', 2, 7);
    await paused.page.keyboard.press('Escape');
    await paused.hasExactRoot(VARIABLES, 'amount', 30, 10);
  });

  it('does not run a call a second time', async () => {
    await paused.watch('stack.pop()');
    await paused.refuses(WATCH, 'stack', 'in a variable first');
  });

  it('does not give a local for the global that it hides', async () => {
    await paused.page.locator(`${VARIABLES} .scope`, { hasText: 'Locals' }).click();
    await paused.page.locator(`${VARIABLES} .scope`, { hasText: 'Globals' }).click();
    await paused.row(VARIABLES, 'debugpy').waitFor();
    await paused.refuses(VARIABLES, 'huge', 'hides this one');
  });
});

/** As Delve sends a *big.Int, of whose limbs it has `known`. */
function goBigInt(name, n, known = Infinity) {
  const limbs = [];
  for (let rest = n < 0n ? -n : n; rest > 0n; rest >>= 64n) limbs.push(BigInt.asUintN(64, rest));
  const list = `math/big.nat len: ${limbs.length}, cap: ${limbs.length}, [${limbs}]`;
  const whole = `*math/big.Int {neg: ${n < 0n}, abs: ${list}}`;
  const words = limbs.slice(0, known).map((limb, i) => ({ name: `[${i}]`, value: `${limb} = 0x${limb.toString(16)}` }));
  const fields = [
    { name: 'neg', value: String(n < 0n) },
    { name: 'abs', value: list, children: words },
  ];
  const value = whole.length > 256 ? `${whole.slice(0, 256)}...` : whole;
  return { name, type: '*math/big.Int', value, children: [{ name: '', value: '', children: fields }] };
}

describe('the menus on values as other debuggers send them', () => {
  const variables = [
    goBigInt('few', -(2n ** 201n)),
    goBigInt('many', 7n ** 6000n),
    goBigInt('cut', 7n ** 6000n, 200),
    { name: 'lazy', type: 'BigInteger', value: 'BigInteger@7', children: [{ name: '', value: 'BigInteger@7 "343"' }] },
    { name: 'holder', type: 'Holder', value: 'Holder@8', children: [{ name: 'count', value: '49' }] },
    { name: 'p', evaluateName: 'p', type: 'int *', value: '0x00007fffffffe1e8' },
    { name: 'amount', evaluateName: 'amount', type: 'main.Amount', value: '1700000000000' },
    { name: 'meters', evaluateName: 'meters', type: 'main.Meters', value: '618970019642690200000000000' },
    { name: 'sevens', type: 'char [301]', value: "'7' <repeats 200 times>..." },
    { name: 'silent', evaluateName: 'silent', type: 'string', value: '"123..."' },
    {
      name: 'row',
      value: '[4,49]',
      indexedVariables: 2,
      children: [
        { name: '0', type: 'float64', value: '4' },
        { name: '1', type: 'float64', value: '49', isFar: true },
      ],
    },
  ];
  const evaluations = {
    'clipboard "main.Amount"(1)/2': { result: '0' },
    'clipboard "main.Meters"(1)/2': { result: '0.5' },
    'repl with print elements unlimited -- output sevens': { result: "'7' <repeats 300 times>" },
    'clipboard silent': null,
    'watch x,b': { result: '110001', type: 'int' },
  };
  const paused = pausedIn('a.txt', '4096\n', { type: 'replay', variables, evaluations });

  it('reads a big.Int from its text', () => paused.hasExactRoot(VARIABLES, 'few', 201, '[-−]2'));
  it('asks for all limbs of a long big.Int', () => paused.hasExactRoot(VARIABLES, 'many', 6000, 7));
  it('refuses a big.Int with limbs missing', () => paused.refuses(VARIABLES, 'cut', 'has shortened'));
  it('resolves a lazy variable', () => paused.hasExactRoot(VARIABLES, 'lazy', 3, 7));
  it('does not take a field for its object', () => paused.refuses(VARIABLES, 'holder', 'not shown as an integer'));
  it('refuses an address, and says what to watch', () => paused.refuses(VARIABLES, 'p', 'Watch `*p`'));
  it('reads a named type that Delve calls an integer', () => paused.hasExactRoot(VARIABLES, 'amount', 1, 17e11));
  it('refuses one that Delve calls a float', () => paused.refuses(VARIABLES, 'meters', 'is a floating-point'));
  it('gives up on a debugger that never answers', () => paused.refuses(VARIABLES, 'silent', 'did not answer'));

  it('asks for one page of an array, to find the type of an element', async () => {
    await paused.row(VARIABLES, 'row').click();
    await paused.refuses(VARIABLES, '1', 'is a floating-point', 'As VS Code 1.90');
  });

  it('gets a long string from the console of GDB', async () =>
    assert.match(await paused.takeRoot(VARIABLES, 'sevens', 1), /= 7+…7+ \(300 digits\)/));

  it('refuses the bare digits of a watch with a format', async () => {
    await paused.watch('x,b');
    await paused.refuses(WATCH, 'x', 'format after the comma');
  });
});
