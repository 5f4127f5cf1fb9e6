/**
 * Syntax trees as one line of SQL, in ClickHouse's style.
 *
 * Invariant: parsing what is printed gives the same tree, positions aside. Table definitions are
 * stored as this text. print.test.ts checks it on random trees.
 */
export { printExpression, printLiteral, printName, printType } from "./print/expression.ts";
export { printMutation } from "./print/mutation.ts";
export { printQuery, printSetting, printTableSource } from "./print/query.ts";
