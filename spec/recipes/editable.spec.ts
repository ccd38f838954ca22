import { expect } from 'chai';
import { PathMap, PathSet } from '../../lib/index.js';
import { typeErrorsOf, typeTable } from '../support/compile.js';
import { codeOf, recipe } from '../support/manual.js';
import { P } from '../support/table.js';

// Assignability ignores `readonly` and lets `any` through. `same` does neither. Its two function types must be spelled
// out: behind one alias, the compiler would compare just the alias's arguments, by assignability.
const preamble = `${codeOf('write')}
  import type { Draft, Immutable } from 'immer';
  import type { RelativePath } from 'unix-path';
  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  declare function same<A, B>(...mismatch: Same<A, B> extends true ? [] : [never]): void;
  type Note = { readonly size: number; readonly tags: readonly string[] };
  type OpenNote = { size: number; tags: string[] };
  type Id = string & { readonly brand: 'id' };
  type Json = string | null | readonly Json[] | { readonly [name: string]: Json };
  interface Folder { readonly note: Note; readonly children: ReadonlyPathMap<Folder, RelativePath> }
  type Trie = ReadonlyPathMap<Trie>;
`;

// Each row: a type in the state, and what `Editable` makes of it.
const TYPES = [
  ['PathSet', 'PathSet'],
  ['ReadonlyPathSet', 'PathSet'],
  ['PathSet<RelativePath>', 'PathSet<RelativePath>'],
  ['ReadonlyPathSet<AbsolutePath>', 'PathSet<AbsolutePath>'],
  ['PathMap<Note, AbsolutePath>', 'PathMap<OpenNote, AbsolutePath>'],
  ['ReadonlyPathMap<Note, RelativePath>', 'PathMap<OpenNote, RelativePath>'],
  ['ReadonlyPathMap<boolean | undefined>', 'PathMap<boolean | undefined>'],
  ['ReadonlyPathMap<ReadonlyPathSet<RelativePath>>', 'PathMap<PathSet<RelativePath>>'],
  ['Immutable<ReadonlyPathMap<Note, AbsolutePath>>', 'PathMap<OpenNote, AbsolutePath>'],
  ['Immutable<ReadonlyPathSet<AbsolutePath>>', 'PathSet<AbsolutePath>'],
  ['ReadonlyPathSet | null', 'PathSet | null'],
  ['{ readonly open?: ReadonlyPathSet }', '{ open?: PathSet }'],
  ['readonly (readonly [Id, ReadonlyPathSet])[]', '[Id, PathSet][]'],
  ['ReadonlyMap<Id, ReadonlyPathMap<Note>>', 'Map<Id, PathMap<OpenNote>>'],
  ['ReadonlyMap<AbsolutePath, UnixPath>', 'Map<AbsolutePath, UnixPath>'],
  ['ReadonlyMap<Note, Id>', 'Map<OpenNote, Id>'],
  ['ReadonlySet<UnixPath>', 'Set<UnixPath>'],
  ...[
    'Note',
    'readonly Note[]',
    'readonly [Note, string?]',
    'readonly [string, ...Note[]]',
    'ReadonlyMap<string, Note>',
    'ReadonlySet<Note>',
    '{ readonly note?: Note }',
    'Readonly<Record<string, Note>>',
  ].map((type) => [type, `Draft<${type}>`]),
  ...[
    'UnixPath',
    'AbsolutePath',
    'RelativePath',
    'PathContext',
    '<Item>(item: Item) => Item',
    'typeof PathContext',
    'Date',
    'RegExp',
    'Promise<Note>',
    'Id',
    "number & { readonly unit: 'bytes' }",
  ].flatMap((type) => [
    [type, type],
    [`ReadonlyPathMap<${type}>`, `PathMap<${type}>`],
  ]),
  ['unknown', 'unknown'],
  ['any', 'any'],
];

// Each row: a recursive type, and a write far down in it.
const RECURSIVE = [
  ['Folder', "draft.item.children.get('a')?.children.get('b')?.note.tags.push('new')"],
  ['Immutable<Folder>', "draft.item.children.get('a')?.children.get('b')?.note.tags.push('new')"],
  ['Trie', "draft.item.get('a')?.get('b')?.set('c', new PathMap())"],
  ['ReadonlyPathMap<Json>', "draft.item.set('a', [{ list: ['b'] }])"],
];

/** Besides `check`: the draft fits the state, and immer's own type of it can be cast. */
const programOf = (type, check) => `${preamble}
  type State = { readonly item: ${type} };
  declare const state: State;
  const next: State = produce(state, (draft: Editable<State>) => {
    ${check};
    const fits: State = draft;
  });
  produce(state, (draft) => void (draft as Editable<State>));
`;

describe('the recipe for read-only state', () => {
  const rows = [
    ...TYPES.map(([type, result]) => [
      `${type} gives ${result}`,
      programOf(type, `same<Editable<${type}>, ${result}>()`),
    ]),
    ...RECURSIVE.map(([type, write]) => [`${type} can be written at any depth`, programOf(type, write)]),
  ];
  let errors;
  before(() => (errors = typeErrorsOf(rows.map(([, program]) => program))));
  rows.forEach(([title], index) => it(title, () => expect(errors[index]).to.deep.equal([])));

  typeTable('the check of those rows', preamble, [
    ['notices readonly', 'same<{ readonly n: 1 }, { n: 1 }>();', /^TS2554/, 'same<{ n: 1 }, { n: 1 }>();'],
    ['notices any', 'same<PathMap<any>, PathMap<Id>>();', /^TS2554/, 'same<PathMap<Id>, PathMap<Id>>();'],
  ]);

  // A newer immer may type its drafts better. So each error is that of a pinned copy, and each way round is tried on
  // the installed one.
  const pinned = (program) => `import * as pinned from 'immer-11-1-21';
    ${program.replace(/\b(?:produce|Immutable)\b/, 'pinned.$&')}`;
  const edit = (type, write) => `declare const state: ${type}; produce(state, (draft) => { ${write}; });`;
  const withEditable = (title, type, write, error) => {
    const program = edit(type, write);
    return [title, pinned(program), error, program.replace('(draft)', `(draft: Editable<${type}>)`)];
  };
  const annotated = (write) => `declare const draft: Editable<Workspace>; ${write};`;
  const curried = (draft) => `produce<Workspace>((draft) => ${draft}.files.clear())(empty) satisfies Workspace;`;
  const subclass =
    'declare class Tagged extends PathSet { tag: string } declare const mine: Editable<Tagged>; mine.tag;';

  // prettier-ignore
  typeTable('the errors that lead to it, and those that it keeps', preamble, [
    withEditable('a view of a map', 'Workspace', "draft.files.set(notes, { text: '' })", /Property 'set' does not exist/),
    withEditable('a view of a set', 'Workspace', 'draft.unsaved.add(notes)', /Property 'add' does not exist/),
    withEditable("a field of a map's value", 'PathMap<Note>', "draft.get('a')!.size++", /^TS2540/),
    ['a curried recipe', pinned(curried('draft')), /Property 'clear' does not exist/, curried('(draft as Editable<Workspace>)')],
    ['a key of the wrong kind', annotated('draft.unsaved.add(UnixPath.current)'), /^TS2345/, annotated('draft.unsaved.add(notes)')],
    ['a value of the wrong type', annotated('draft.files.set(notes, 1)'), /^TS2345/, annotated("draft.files.set(notes, { text: '' })")],
    ['a field that stays read-only', 'same<Note, Editable<Note>>();', /^TS2554/, 'same<OpenNote, Editable<Note>>();'],
    // The trap is the lack of an error, which TS2578 reports.
    ['Immutable of a class', pinned('declare const set: Immutable<PathSet>;\n// @ts-expect-error\nset.clear();'), /^TS2578[^\n]*$/, 'declare const set: Immutable<ReadonlyPathSet>;\n// @ts-expect-error\nset.clear();'],
  ]);

  for (const values of ['unknown', 'any']) {
    const type = `ReadonlyPathMap<${values}>`;
    const cast = edit(type, `same<Editable<${type}>, PathMap<${values}>>(); (draft as Editable<${type}>).get('a')`);

    typeTable(`immer takes a map of ${values} for a Set`, preamble, [
      withEditable('so it has no get', `PathMap<${values}>`, "draft.get('a')", /'get' does not exist on type 'Set</),
      ['so a cast goes through unknown', pinned(cast), /^TS2352/, cast.replace('draft as', 'draft as unknown as')],
    ]);
  }

  typeTable('a class of your own', '', [
    [
      'keeps its members as a Leaf',
      preamble + subclass,
      /^TS2339/,
      preamble.replace('type Leaf =', 'type Leaf = Tagged |') + subclass,
    ],
  ]);

  it('write leaves the old state as it was, and keeps it where nothing changes', () => {
    const write = recipe('write');
    const saved = { files: new PathMap([['/a', { text: 'old' }]]), unsaved: new PathSet() };
    expect(write(saved, P('/a'), 'old')).to.equal(saved);
    expect(write(saved, P('/empty'), '').unsaved.toJSON()).to.deep.equal(['/empty']);
    expect(JSON.parse(JSON.stringify([saved, write(saved, P('/a'), 'new')]))).to.deep.equal([
      { files: [['/a', { text: 'old' }]], unsaved: [] },
      { files: [['/a', { text: 'new' }]], unsaved: ['/a'] },
    ]);
  });
});
