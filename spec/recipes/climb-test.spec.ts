import { Linter } from 'eslint';
import { recipe } from '../support/manual.js';
import { table } from '../support/table.js';

const rules = recipe('rules');

const reportsOn = (program) => new Linter().verify(program, { rules }).map(({ ruleId }) => ruleId);

describe("the manual's rule for ESLint", () => {
  const strings = ["'..'", '".."', "'../'", "'..\\\\'", "'..' + sep", "'..' + path.sep"];
  const wrong = [...strings, '`..${sep}`', '`..`', '`../`', '`..\\\\`'];
  const names = ["'...'", '`...`', "'..-'", "'..//'", "'a..'", "'../' + name", "name + '..'"];
  const right = ["'../a'", "'..a'", "'/a'", 'text', "UnixPath.from('..')", '`../${name}`', "root, '..'"];

  table('it reports a test for a climb', reportsOn, [
    ...wrong
      .flatMap((first) => [`p.startsWith(${first})`, `p?.startsWith(${first}, context)`])
      .map((program) => [program, ['no-restricted-syntax']]),
    ...[...right, ...names].map((given) => [`p.startsWith(${given})`, []]),
    ["p.join('..')", []],
  ]);
});
