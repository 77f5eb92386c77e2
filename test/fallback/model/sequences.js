// Random programs. An operation is its name and four numbers, which pick among whatever exists at the time.
import fc from 'fast-check';

const WEIGHTS = {
  add: 8,
  pack: 4,
  unpack: 1,
  clear: 1,
  setContent: 2,
  unsetContent: 1,
  setText: 1,
  delete: 2,
  show: 3,
  hide: 2,
  raise: 1,
  lower: 1,
  stack: 1,
  layer: 1,
  disable: 1,
  focus: 2,
  dismiss: 1,
  push: 7,
  insert: 2,
  pop: 4,
  popTo: 1,
  promote: 1,
  deletePage: 1,
  popCallback: 2,
  option: 2,
  title: 1,
  backButton: 1,
  onKey: 4,
  offKey: 1,
  key: 5,
  onRotary: 2,
  offRotary: 1,
  handler: 1,
  activate: 2,
  rotate: 2,
  settle: 3,
};

const name = fc.oneof(
  ...Object.entries(WEIGHTS).map(([verb, weight]) => ({ arbitrary: fc.constant(verb), weight })),
);
const pick = fc.nat(59);

export const sequences = fc.record({
  // A popup's content and an automatic back button can take the focus only once EFL has laid them out, which
  // it does when it sees fit. So a sequence has either those two, or its focus compared.
  withFocus: fc.boolean(),
  operations: fc.array(fc.tuple(name, pick, pick, pick, pick), { maxLength: 40, size: 'max' }),
});
