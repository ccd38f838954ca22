import { expect } from 'chai';
import { execFileSync } from 'node:child_process';
import { inspect } from 'node:util';
import { attempt } from '../../lib/base/path-error.js';
import { PathError, UnixPath } from '../../lib/index.js';
import { errorOf, outcome, P } from '../support/table.js';

describe('PathError', () => {
  it('is an Error with a code, the input and a message that names the fix', () => {
    const error = errorOf(() => UnixPath.fromWindows('c:a'));
    expect(error).to.be.instanceOf(Error).and.to.include({ name: 'PathError', code: 'drive-relative', input: 'c:a' });
    expect(error.message).to.equal('"c:a" depends on a drive\'s current directory; put a separator after the colon.');
    expect(error.stack).to.match(/^PathError: /);
  });

  it('says where the fault is', () => {
    expect(errorOf(() => P('/c:/ok/a*b/c').toWindows()).message).to.contain('"*" in the name "a*b"');
    expect(errorOf(() => P('ok/Aux.py/c').toWindows()).message).to.contain('the name "Aux.py"');
    expect(errorOf(() => P('ab\0')).message).to.contain('index 2');
  });

  it('escapes control and invisible characters, and no others', () => {
    const { message } = errorOf(() => P('é 😀\n\x1b\x7f\u202e\u2028\u00a0\ud800\u{e0001}"$&\0'));
    expect(message).to.contain(String.raw`"é 😀\n\u001b\u007f\u202e\u2028\u00a0\ud800\udb40\udc01\"$&\u0000"`);
  });

  it('cuts the input in the message and keeps it whole in the error', () => {
    const text = '\u202e'.repeat(70_000);
    const error = errorOf(() => P(text));
    expect(error.message.length).to.be.below(300);
    expect(error.input).to.equal(text);
  });

  it('describes a hostile value without tripping over it', () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    for (const value of [proxy, Object.create(null), Symbol(), 1n, { toString: () => expect.fail('coerced') }]) {
      expect(outcome(() => P(value))).to.equal('!wrong-type');
      expect(P('a').equals(value)).to.equal(false);
    }
  });

  it('leaves instanceof as usual for a subclass', () => {
    class Special extends PathError {}
    const [special, plain] = [new Special('empty', '', 'x'), new PathError('empty', '', 'x')];
    expect([special instanceof PathError, special instanceof Special, plain instanceof Special]).to.deep.equal([
      true,
      true,
      false,
    ]);
    class Other extends PathError {}
    expect([special instanceof Other, new Error() instanceof Special]).to.deep.equal([false, false]);
  });
});

describe('a PathError in a log', () => {
  const cycle = { text: 'a'.repeat(1e6) };
  cycle.self = cycle;
  const hostile = { toJSON: () => expect.fail('serialized'), [inspect.custom]: () => expect.fail('printed') };
  const inputs = { long: '\x01'.repeat(1e6), bigint: 1n, cycle, hostile, buffer: Buffer.alloc(1e6), none: undefined };

  for (const [title, input] of Object.entries(inputs)) {
    it(`is small, and keeps its input: ${title}`, () => {
      const error = errorOf(() => P(input));
      for (const text of [JSON.stringify(error), JSON.stringify({ ...error }), inspect(error, { depth: null })]) {
        expect(text.length).to.be.below(4000);
      }
      expect(JSON.parse(JSON.stringify(error))).to.have.all.keys('name', 'code', 'message', 'input');
      expect(error.input === input).to.equal(true);
    });
  }

  it('shows a short input whole', () => {
    const error = errorOf(() => P('/..'));
    const fields = { code: 'above-root', input: '/..' };
    expect({ ...error }).to.deep.equal(fields);
    expect(JSON.parse(JSON.stringify(error))).to.deep.equal({ ...fields, name: 'PathError', message: error.message });
  });
});

describe('a refusal that is swallowed', () => {
  // An error that was kept for reuse would hold on to the first caller only, so each call has a process of its own.
  for (const call of ["UnixPath.tryFrom('/..')", "new PathContext().display('https://a')"]) {
    it(`lets its caller be collected: ${call}`, () => {
      const program = `
        const { PathContext, UnixPath } = require('./lib/index.ts');
        const caller = new WeakRef({ method() { ${call}; } });
        caller.deref().method();
        // A WeakRef keeps its target until the current task ends.
        setTimeout(() => {
          gc();
          console.log(caller.deref() ? 'kept' : 'collected');
        });`;
      const flags = ['--expose-gc', '--require', 'ts-node/register'];
      const printed = execFileSync(process.execPath, [...flags, '--eval', program], { encoding: 'utf8' });
      expect(printed.trim()).to.equal('collected');
    });
  }

  it('has no stack, for which an engine might call Error.prepareStackTrace', () => {
    let thrown;
    attempt(() => (thrown = errorOf(() => P('/..'))));
    expect(thrown).to.be.instanceOf(PathError).and.not.to.have.own.property('stack');
  });
});
