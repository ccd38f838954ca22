import { expect } from 'chai';
import { law, path } from '../support/laws.js';
import { P } from '../support/table.js';

describe('a walk', () => {
  function* parentsOf(p) {
    for (let step = p.parent; step !== undefined; step = step.parent) yield step;
  }

  law('ancestors gives what a loop over parent gives', path, (p) => {
    expect([...p.ancestors()]).to.deep.equal([...parentsOf(p)]);
  });

  it('ends as a generator does', () => {
    const [ours, plain] = [(p) => p.ancestors(), parentsOf].map((walk) => {
      const [returned, thrown] = [walk(P('/a/b/c')), walk(P('/a/b/c'))];
      expect(() => thrown.throw(new Error('stop'))).to.throw('stop');
      return [returned.next(), returned.return(1), returned.next(), thrown.next()];
    });
    expect(ours).to.deep.equal(plain);
  });
});
