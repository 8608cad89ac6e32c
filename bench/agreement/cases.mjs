// The rows and the 20 filters, each in filterform's text and as react-querybuilder's query.
// They are model-written, with react-querybuilder's exporters in view: the last twelve aim at nils and awkward text.

export const ROWS = [
  ['Acme', 'open', 5, true],
  ['acme', 'paid', 12, false],
  ['ACME Ltd', 'open', null, true],
  ['Acme Corp', null, 20, null],
  ['Émile', 'paid', 0, true],
  ['Emile', 'void', 7, false],
  ['50% off', 'open', 15, null],
  ['500 units', 'paid', 10, true],
  ['a_b', 'void', null, false],
  ['axb', null, 3, true],
  ['example.com', 'open', 25, false],
  ['example-com', 'paid', -1, true],
  ['C++ (beta)', 'open', 8, true],
  ["O'Brien", 'paid', 11, false],
  ['', 'void', 1, null],
  [null, 'open', 9, true],
  [null, null, null, null],
  ['Zeta', 'paid', 30, false],
].map(([name, status, qty, active], index) => ({ id: index + 1, name, status, qty, active }));

export const DEFINITIONS = {
  item: { attributes: { id: 'integer', name: 'string', status: 'string', qty: 'integer', active: 'boolean' } },
};

const rule = (field, operator, value) => ({ field, operator, value });
const and = (...rules) => ({ combinator: 'and', rules });
const or = (...rules) => ({ combinator: 'or', rules });
const not = (group) => ({ ...group, not: true });

const isOpen = rule('status', '=', 'open');
const isActive = rule('active', '=', true);
const isOverTen = rule('qty', '>', 10);

export const FILTERS = [
  ['status == "open"', isOpen],
  ['qty > 10', isOverTen],
  ['qty < 10', rule('qty', '<', 10)],
  ['between(qty, 5, 12)', rule('qty', 'between', [5, 12])],
  ['status in ["open", "paid"]', rule('status', 'in', ['open', 'paid'])],
  ['is_nil(name)', rule('name', 'null', '')],
  [`name == "O'Brien"`, rule('name', '=', "O'Brien")],
  [
    'active == true and (status == "paid" or qty >= 8)',
    and(isActive, or(rule('status', '=', 'paid'), rule('qty', '>=', 8))),
  ],
  ['status != "open"', rule('status', '!=', 'open')],
  ['status not in ["open", "paid"]', rule('status', 'notIn', ['open', 'paid'])],
  ['not between(qty, 5, 12)', rule('qty', 'notBetween', [5, 12])],
  ['not contains(name, "mile")', rule('name', 'doesNotContain', 'mile')],
  ['not (status == "open" and qty > 10)', not(and(isOpen, isOverTen))],
  ['active == true and not (status == "open" or qty > 10)', and(isActive, not(or(isOpen, isOverTen)))],
  ['name == "Emile"', rule('name', '=', 'Emile')],
  ['contains(name, "Acme")', rule('name', 'contains', 'Acme')],
  ['string_starts_with(name, "50%")', rule('name', 'beginsWith', '50%')],
  ['contains(name, "a_b")', rule('name', 'contains', 'a_b')],
  ['string_ends_with(name, ".com")', rule('name', 'endsWith', '.com')],
  ['contains(name, "C++")', rule('name', 'contains', 'C++')],
].map(([text, part]) => ({ text, saved: part.rules ? part : and(part) }));
