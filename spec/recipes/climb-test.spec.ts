import { Linter } from 'eslint';
import { recipe } from '../support/manual.js';
import { table } from '../support/table.js';

const rules = recipe('rules');

const reportsOn = (program) => new Linter().verify(program, { rules }).map(({ ruleId }) => ruleId);

describe("the manual's rule for ESLint", () => {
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
