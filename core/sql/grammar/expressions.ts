/** Operators and aliases, by precedence climbing. */
import type { Expression, Lambda, Position, Subquery } from "../ast/expression.ts";
import type { Query } from "../ast/query.ts";
import { boolLiteral, call, numberLiteral, operator } from "../build.ts";
import { type InfixOperator, infixOperators, isChain, Precedence, printsAsCall } from "../operators.ts";
import { FieldNumber, StringLiteral } from "../tokens.ts";
import { MAX_DEPTH, type Rule } from "./base.ts";
import { between, cast, quantified, quantifiedArray } from "./desugar.ts";
import { AFTER_OPERAND, CLAUSE_WORDS } from "./keywords.ts";
import { TypeGrammar } from "./types.ts";

/** `1 + 1 + ...` takes no recursion to parse, but whatever walks the tree needs some. */
const MAX_OPERATOR_RUN = 1000;
const ORDERINGS = ["equals", "notEquals", "less", "greater", "lessOrEquals", "greaterOrEquals"];
const ACCESSORS = ["[", ".", "::", "FieldNumber"];

function indexOperators(): Map<string, InfixOperator[]> {
  const index = new Map<string, InfixOperator[]>();
  for (const infix of infixOperators) {
    const [word] = infix.phrase.split(" ");
    index.set(word, [...(index.get(word) ?? []), infix]);
  }
  return index;
}

export abstract class ExpressionGrammar extends TypeGrammar {
  abstract readonly query: Rule<Query>;
  protected abstract readonly operand: Rule<Expression>;

  private readonly operatorsByFirstWord = indexOperators();

  protected readonly expression: Rule<Expression> = this.RULE("expression", () =>
    this.OR([
      // A short cut for long lists of values.
      {
        GATE: () => this.sees(",", 2) && !this.seesName() && this.seesLiteral(),
        ALT: () => this.SUBRULE(this.literal),
      },
      { GATE: () => this.seesLambda(), ALT: () => this.SUBRULE(this.lambda) },
      { ALT: () => this.SUBRULE(this.operation, { ARGS: [Precedence.conditional] }) },
    ]),
  );

  readonly wholeExpression = this.RULE("wholeExpression", (): Expression => this.aliased());

  /** An expression with an optional `AS name`. */
  protected aliased(): Expression {
    // A list may hold very many literals, and they need not go down through every operator.
    if (!this.RECORDING_PHASE && this.seesAny(["NumberLiteral ,", "StringLiteral ,"]))
      return this.read(this.literal);
    return this.withAlias(this.read(this.expression), this.explicitAlias());
  }

  protected withAlias(expression: Expression, alias: string | undefined): Expression {
    if (alias === undefined) return expression;
    if (expression.kind === "matcher") {
      this.reject("SYNTAX_ERROR", "Syntax error: a set of columns cannot have an alias", expression.at);
    }
    return { ...expression, alias };
  }

  protected expressions(): Expression[] {
    return this.list(() => this.aliased());
  }

  /** `[AS] name` */
  protected readonly alias = this.RULE("alias", (): string => {
    this.accept("AS");
    return this.read(this.name);
  });

  protected explicitAlias(): string | undefined {
    return this.when(this.sees("AS"), () => this.read(this.alias));
  }

  /** An alias, in a place where its AS may be left out. */
  protected optionalAlias(): string | undefined {
    const isBare = this.seesName() && !CLAUSE_WORDS.has(this.spelled()) && !this.seesToken(StringLiteral, 2);
    return this.when(this.sees("AS") || isBare, () => this.read(this.alias));
  }

  protected seesLambda(): boolean {
    return this.sees("->", this.beyond(1));
  }

  protected readonly lambda = this.RULE("lambda", (): Lambda => {
    const at = this.here();
    const name = (): string => this.read(this.name);
    const parameters = this.OR([{ ALT: () => this.bracketedList(name) }, { ALT: () => this.list(name) }]);
    this.expect("->");
    return { kind: "lambda", at, parameters, body: this.nested(() => this.read(this.expression)) };
  });

  /** Operands joined by operators that bind at least as tightly as `weakest`. */
  protected readonly operation: Rule<Expression, [weakest: number]> = this.RULE("operation", (weakest) =>
    this.nested(() => {
      let left = this.SUBRULE(this.prefixed);
      let run = 0;
      this.MANY({
        GATE: () => this.nextPrecedence() >= weakest,
        DEF: () => {
          left = this.SUBRULE(this.continuation, { ARGS: [left] });
          if (++run > MAX_OPERATOR_RUN) this.reject("TOO_DEEP_AST", "The expression has too many operators");
        },
      });
      return left;
    }),
  );

  private readonly prefixed = this.RULE("prefixed", (): Expression => {
    const at = this.here();
    const prefix = (phrase: string, precedence: number): Expression => {
      this.expect(phrase);
      return this.read(this.operation, precedence);
    };
    return this.OR({
      ERR_MSG: "an expression",
      DEF: [
        {
          GATE: () => this.sees("NOT") && this.seesOperand(2),
          ALT: () => operator(at, "not", [prefix("NOT", Precedence.not)]),
        },
        {
          GATE: () => !this.seesNumber(),
          ALT: () => operator(at, "negate", [prefix("-", Precedence.access)]),
        },
        { GATE: () => !this.seesNumber(), ALT: () => prefix("+", Precedence.access) },
        { ALT: () => this.SUBRULE(this.operand) },
      ],
    });
  });

  /** Whether an operand can start here. If not, the word before is a name rather than a keyword. */
  protected seesOperand(distance: number): boolean {
    if (!AFTER_OPERAND.has(this.spelled(distance))) return true;
    return this.seesName(distance) && this.seesAny(["(", ")", ",", "FROM"], distance + 1);
  }

  /** Of the operator that comes next. Zero if none does. */
  private nextPrecedence(): number {
    const next = this.spelled();
    if (next === "," || next === ")") return 0;
    if (ACCESSORS.includes(next)) return Precedence.access;
    if (next === "?") return Precedence.conditional;
    if (next === "IS") return Precedence.is;
    if (next === "BETWEEN" || this.sees("NOT BETWEEN")) return Precedence.between;
    if (this.seesPartitionClause()) return 0;
    if (this.sees("AT TIME ZONE")) return Precedence.timeZone;
    return this.nextInfix()?.precedence ?? 0;
  }

  /** As in `UPDATE a = 1 IN PARTITION 2 WHERE b`. A table or an array may be named `partition` too. */
  private seesPartitionClause(): boolean {
    if (!this.sees("IN PARTITION") || !this.seesOperand(3) || this.sees("WHERE", 3)) return false;
    return this.seesName(3)
      ? this.seesAny(["(", "StringLiteral", "WHERE"], 4) && !this.sees("FROM", 3)
      : true;
  }

  private nextInfix(): InfixOperator | undefined {
    return this.operatorsByFirstWord.get(this.spelled())?.find(({ phrase }) => this.sees(phrase));
  }

  private readonly continuation = this.RULE("continuation", (left: Expression): Expression => {
    const at = this.here();
    return this.OR([
      { GATE: () => this.nextInfix() !== undefined, ALT: () => this.read(this.infix, left) },
      { GATE: () => this.sees("IS"), ALT: () => this.isTest(at, left) },
      { GATE: () => this.sees("AT"), ALT: () => this.atTimeZone(at, left) },
      { ALT: () => this.between(at, left) },
      { ALT: () => this.conditional(at, left) },
      { ALT: () => this.subscript(at, left) },
      { ALT: () => this.field(at, left) },
      { ALT: () => this.castSuffix(at, left) },
      {
        ALT: () => {
          const number = this.CONSUME(FieldNumber).image.slice(1);
          return operator(at, "tupleElement", [left, numberLiteral(at, number)]);
        },
      },
    ]);
  });

  private readonly infix = this.RULE("infix", (left: Expression): Expression => {
    const at = this.here();
    const { phrase, name, precedence } = this.nextInfix() ?? infixOperators[0];
    // The recording has to show every token that an operator can start with.
    this.expectAny(this.RECORDING_PHASE ? infixOperators.map((infix) => infix.phrase) : [phrase]);
    if (ORDERINGS.includes(name) && this.seesQuantifier()) return this.quantifiedComparison(name, left);
    const args = [left, this.read(this.operation, precedence + 1)];
    while (isChain(name) && this.sees(phrase)) {
      this.expect(phrase);
      args.push(this.read(this.operation, precedence + 1));
    }
    if (phrase.endsWith("LIKE") && this.sees("ESCAPE StringLiteral")) {
      this.expect("ESCAPE");
      return call(at, name, [...args, this.read(this.literal)]);
    }
    return (printsAsCall(name) ? call : operator)(at, name, args);
  });

  /** Before anything but a subquery, `any(...)` is the aggregate function. */
  private seesQuantifier(): boolean {
    return this.seesAny(["ALL (", "SOME ("]) || (this.sees("ANY") && this.seesSubquery(2));
  }

  private quantifiedComparison(name: string, left: Expression): Expression {
    const isAll = this.expectAny(["ALL", "ANY", "SOME"]) === "ALL";
    if (this.seesSubquery()) return quantified(name, isAll, left, this.read(this.subquery));
    return quantifiedArray(
      name,
      isAll,
      left,
      this.bracketed(() => this.read(this.expression)),
    );
  }

  private isTest(at: Position, left: Expression): Expression {
    this.expect("IS");
    const negated = this.accept("NOT");
    const word = this.expectAny(["NULL", "TRUE", "FALSE", "UNKNOWN"]);
    if (word === "NULL" || word === "UNKNOWN") return operator(at, negated ? "isNotNull" : "isNull", [left]);
    const truth = boolLiteral(at, word === "TRUE");
    return operator(at, negated ? "isDistinctFrom" : "isNotDistinctFrom", [left, truth]);
  }

  private atTimeZone(at: Position, left: Expression): Expression {
    this.expect("AT TIME ZONE");
    return call(at, "toTimeZone", [left, this.read(this.operation, Precedence.access)]);
  }

  private between(at: Position, left: Expression): Expression {
    const negated = this.accept("NOT");
    this.expect("BETWEEN");
    const low = this.read(this.operation, Precedence.comparison);
    this.expect("AND");
    return between(at, negated, [left, low, this.read(this.operation, Precedence.comparison)]);
  }

  private conditional(at: Position, condition: Expression): Expression {
    this.expect("?");
    const then = this.read(this.operation, Precedence.conditional);
    this.expect(":");
    return call(at, "if", [condition, then, this.read(this.operation, Precedence.conditional)]);
  }

  private subscript(at: Position, left: Expression): Expression {
    this.expect("[");
    const index = this.aliased();
    this.expect("]");
    return operator(at, "arrayElement", [left, index]);
  }

  /** `f(x).name`. After a bare name, the dot is part of the identifier. */
  private field(at: Position, left: Expression): Expression {
    this.expect(".");
    const field = this.OR1({
      ERR_MSG: "the name or number of a field",
      DEF: [
        { GATE: () => !this.seesName(), ALT: () => this.read(this.number) },
        { ALT: () => this.read(this.nameAsString) },
      ],
    });
    return call(at, "tupleElement", [left, field]);
  }

  private castSuffix(at: Position, left: Expression): Expression {
    this.expect("::");
    const type = this.read(this.dataType);
    return this.ACTION(() => cast(at, left, type));
  }

  /** Tells `((SELECT 1) UNION ALL SELECT 2)` from `((SELECT 1) + 2)`. */
  protected seesSubquery(distance = 1): boolean {
    let inner = distance + 1;
    if (!this.sees("(", distance)) return false;
    for (; this.sees("(", inner); inner++) {
      if (inner - distance > MAX_DEPTH) return false;
      if (!this.seesAny([")", "UNION", "EXCEPT", "INTERSECT"], this.beyond(inner))) return false;
    }
    return this.seesSelect(inner);
  }

  protected seesSelect(distance = 1): boolean {
    if (!this.seesAny(["SELECT", "WITH", "FROM"], distance)) return false;
    if (this.sees("SELECT", distance)) return this.seesOperand(distance + 1);
    // `(from - 1)` is no query: no SELECT follows.
    let next = this.findAhead(["SELECT"], distance + 1);
    while (this.sees(",", next)) next = this.findAhead(["SELECT"], next + 1);
    return this.sees("SELECT", next) && this.seesOperand(distance + 1);
  }

  protected readonly subquery = this.RULE("subquery", (): Subquery => {
    const at = this.here();
    return { kind: "subquery", at, query: this.bracketed(() => this.read(this.query)) };
  });
}
