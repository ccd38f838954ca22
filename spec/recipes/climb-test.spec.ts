import { Linter } from 'eslint';
import { read } from '../support/manual.js';
import { table } from '../support/table.js';

const [, code] = /^```js\n(const climbTest.*?)^```/ms.exec(read('docs/pitfalls.md'));
const climbTest = new Function(`${code}\nreturn climbTest;`)();

const reportsOn = (program) =>
  new Linter().verify(program, { rules: { 'no-restricted-syntax': ['error', climbTest] } }).map(({ ruleId }) => ruleId);

describe("the manual's entry for ESLint", () => {
  const wrong = ["'..'", '".."', "'../'", "'..\\\\'", '`..${sep}`', '`..`'];
  const right = ["'../a'", "'..a'", "'/a'", 'text', "UnixPath.from('..')", '`../${name}`', "root, '..'"];

  table('it reports a test for a climb', reportsOn, [
    ...wrong
      .flatMap((first) => [`p.startsWith(${first})`, `p?.startsWith(${first}, context)`])
      .map((program) => [program, ['no-restricted-syntax']]),
    ...right.map((given) => [`p.startsWith(${given})`, []]),
    ["p.join('..')", []],
  ]);
});
