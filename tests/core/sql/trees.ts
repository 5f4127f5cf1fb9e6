/** Random syntax trees, of the shapes that the parser makes. */
import * as fc from "fast-check";
import * as build from "../../../core/sql/build.ts";
import { infixOperators, isChain, printsAsCall } from "../../../core/sql/operators.ts";

const at = { line: 1, column: 1 };
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const some = (arbitrary, minLength = 1) => fc.array(arbitrary, { minLength, maxLength: 3 });
const node = (kind, fields) => fc.record({ kind: fc.constant(kind), ...fields });

const KEYWORDS =
  `select from with not case when then end interval day d distinct all any some top as in is like and or
  null true inf date cast CAST trim position substring dateDiff extract columns except apply strict rows current
  unbounded partition order by limit offset values table format settings final join left recursive rollup over
  filter exists div at escape both eof x b`.split(/\s+/);
const name = fc.oneof(fc.constantFrom(...KEYWORDS), fc.constantFrom("a", "1a", "a b", "a.b", "`\\\n", "é"));

const integer = fc.bigInt(-(2n ** 63n), 2n ** 64n - 1n);
const literal = fc.oneof(
  integer.map((value) => build.numberLiteral(at, String(value < 0n ? -value : value), value < 0n)),
  fc.double().map((value) => ({ ...build.numberLiteral(at, "0.5"), value })),
  fc.uint8Array({ maxLength: 4 }).map((bytes) => build.stringLiteral(at, String.fromCharCode(...bytes))),
  fc.constantFrom(build.nullLiteral(at), build.boolLiteral(at, true), build.numberLiteral(at, "1")),
);
const identifier = some(name).map((parts) => build.identifier(at, ...parts));
const column = name.map((only) => build.identifier(at, only));
const infixNames = infixOperators.map((infix) => infix.name).filter((infix) => !printsAsCall(infix));

export const { expression, query } = fc.letrec((tie) => {
  const bare = tie("bare");
  const item = tie("expression");
  const named = fc.tuple(bare, name).map(([value, alias]) => ({ ...value, alias }));
  const operator = (names, args) =>
    fc.tuple(fc.constantFrom(...names), args).map(([which, list]) => build.operator(at, which, list));
  const orderItem = fc.record({
    expression: item,
    descending: fc.boolean(),
    nullsFirst: fc.boolean(),
    collation: maybe(name),
    fill: maybe(fc.record({ from: maybe(item), step: maybe(item) })),
  });
  const window = fc.record({
    base: maybe(name),
    partitionBy: some(column, 0),
    orderBy: fc.array(orderItem, { maxLength: 1 }),
    frame: maybe(
      fc.record({
        unit: fc.constantFrom("ROWS", "RANGE"),
        start: fc.record({ side: fc.constant("PRECEDING"), offset: maybe(bare) }),
        end: fc.constantFrom({ side: "CURRENT" }, { side: "FOLLOWING" }),
      }),
    ),
  });
  const plainCall = node("call", { name, args: some(item, 0) });
  const lambda = node("lambda", { parameters: some(name), body: item });
  const transformer = fc.oneof(
    node("except", { strict: fc.boolean(), columns: fc.oneof(name, some(name)) }),
    node("replace", { strict: fc.boolean(), replacements: some(named) }),
    node("apply", { apply: fc.oneof(lambda, node("call", { name, args: fc.constant([]) })) }),
  );
  const matcher = node("matcher", {
    qualifier: some(name, 0),
    columns: maybe(fc.oneof(name, some(identifier))),
    transformers: fc.array(transformer, { maxLength: 2 }),
  });
  const source = node("source", {
    source: fc.oneof(
      { depthIdentifier: "tree", maxDepth: 3 },
      node("table", { table: fc.record({ database: maybe(name), name }) }),
      node("function", { call: plainCall }),
      node("subquery", { query: tie("query") }),
    ),
    alias: maybe(name),
    final: fc.boolean(),
  });
  const from = fc.oneof(
    source,
    node("join", { left: source, right: source, side: fc.constantFrom("INNER", "FULL"), on: item }),
    node("arrayJoin", { left: source, keepsEmpty: fc.boolean(), arrays: some(item) }),
  );
  const withItem = fc.oneof(
    node("expression", { expression: named }),
    node("query", { name, query: tie("query"), recursive: fc.constant(false) }),
  );
  const clauses = fc.record({
    with: fc.array(withItem, { maxLength: 1 }),
    distinct: fc.boolean(),
    columns: some(fc.oneof(item, matcher)),
    from: maybe(from),
    where: maybe(item),
    groupBy: maybe(
      fc.oneof(node("all", {}), node("keys", { keys: some(item) }), node("cube", { keys: some(item) })),
    ),
    windows: fc.array(fc.record({ name, window }), { maxLength: 1 }),
    orderBy: fc.array(orderItem, { maxLength: 1 }),
    limit: maybe(fc.record({ count: item, offset: maybe(item), withTies: fc.constant(false) })),
    settings: some(fc.tuple(name, fc.oneof(name, integer.map(String))), 0),
  });
  return {
    bare: fc.oneof(
      { depthIdentifier: "tree", maxDepth: 3 },
      fc.oneof(literal, column, identifier),
      fc.oneof(literal, column),
      operator(infixNames, fc.tuple(item, item)),
      operator(infixNames.filter(isChain), some(item, 2)),
      operator(["not", "negate", "isNull", "isNotNull", "array"], fc.tuple(item)),
      operator(["arrayElement", "tuple"], fc.tuple(item, item)),
      operator(["tupleElement"], fc.tuple(item, fc.constant(build.numberLiteral(at, "1")))),
      plainCall,
      node("call", { name, args: some(item, 0), parameters: maybe(some(item)), over: maybe(window) }),
      lambda,
      node("subquery", { query: tie("query") }),
    ),
    expression: fc.oneof({ arbitrary: bare, weight: 4 }, { arbitrary: named, weight: 1 }),
    query: fc.oneof(
      { depthIdentifier: "tree", maxDepth: 3 },
      some(column).map((columns) => build.select(at, { columns })),
      clauses.map((chosen) => build.select(at, chosen)),
      node("setOperation", {
        operator: fc.constantFrom("UNION", "INTERSECT", "EXCEPT"),
        quantifier: maybe(fc.constantFrom("ALL", "DISTINCT")),
        left: tie("query"),
        right: tie("query"),
      }),
    ),
  };
});
