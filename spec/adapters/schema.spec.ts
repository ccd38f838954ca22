import { expect } from 'chai';
import { pathSchema } from '../../lib/index.js';
import { P, table } from '../support/table.js';

describe('pathSchema', () => {
  const validate = (input, options) => {
    const result = pathSchema(options)['~standard'].validate(input);
    return result.value ?? result.issues.map((issue) => issue.code);
  };

  table('validate', validate, [
    ['a//b', 'a/b'],
    ['C:\\a', { syntax: 'hybrid' }, '/c:/a'],
    [P('/a'), { syntax: 'windows' }, '/a'],
    ['//nas/docs', { syntax: 'windows', unc: true }, '/unc:/nas/docs'],
    ['a', { kind: 'relative' }, 'a'],
    ['a', { kind: 'absolute' }, ['not-absolute']],
    ['/a', { kind: 'relative' }, ['not-relative']],
    [new URL('file:///a%20b'), { syntax: 'url' }, '/a b'],
    ['a', { syntax: 'url' }, ['invalid-url']],
    [' ~\\a ', { syntax: 'user-input', home: P('/h') }, '/h/a'],
    ['a', { syntax: 'user-input', home: 'h' }, '!not-absolute'],
    [1, ['wrong-type']],
    ['', ['empty']],
    ['a', { syntax: 'dos' }, '!wrong-type'],
    ['a', { syntax: '' }, '!wrong-type'],
    ['a', { kind: 'file' }, '!wrong-type'],
  ]);

  it('works in t3-env, a consumer of Standard Schema', async () => {
    const { createEnv } = await import('@t3-oss/env-core');
    const load = (OUT_DIR) =>
      createEnv({
        server: { OUT_DIR: pathSchema({ syntax: 'hybrid', kind: 'absolute' }) },
        runtimeEnv: { OUT_DIR },
        onValidationError: ([issue]) => {
          throw new Error(`${issue.path}: ${issue.message}`);
        },
      });
    expect(load('C:\\out').OUT_DIR).to.deep.equal(P('/c:/out'));
    expect(() => load('out')).to.throw('OUT_DIR: "out" is not an absolute');
  });
});
