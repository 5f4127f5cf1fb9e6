/** What operators apply to: literals, names, brackets, matchers, CASE and INTERVAL. */
import { textToByteString } from "../../columns/bytes.ts";
import { backquote } from "../../columns/quote.ts";
import type { Call, Expression, Identifier, Matcher, Parameter, Transformer } from "../ast/expression.ts";
import { call, identifier, nullLiteral, operator, stringLiteral } from "../build.ts";
import { readString } from "../literals.ts";
import { NumberLiteral, StringLiteral } from "../tokens.ts";
import type { Rule } from "./base.ts";
import { CallGrammar } from "./calls.ts";
import { interval, intervalFromText, unitNamed } from "./desugar.ts";
import { CLAUSE_WORDS } from "./keywords.ts";

/** How far to look for the WHEN of a CASE or the unit of an INTERVAL. A whole bracket counts as one. */
const MAX_OPERAND_TOKENS = 64;
const PATH_MARKS = [":", "^", "@"];

export abstract class OperandGrammar extends CallGrammar {
  protected readonly operand: Rule<Expression> = this.RULE("operand", () => this.OR(this.operands));

  /** Built once: a long list of values comes through here for each. */
  private readonly operands = {
    ERR_MSG: "an expression",
    DEF: [
      { GATE: () => this.castTextLength() > 0, ALT: () => this.read(this.castText) },
      { GATE: () => this.seesLiteral(), ALT: () => this.read(this.literal) },
      { GATE: () => this.seesSubquery(), ALT: () => this.read(this.subquery) },
      { GATE: () => this.seesMatcher(), ALT: () => this.read(this.matcher) },
      { GATE: () => this.sees("CASE") && this.seesWhen(), ALT: () => this.read(this.caseExpression) },
      { GATE: () => this.sees("INTERVAL") && this.seesInterval(), ALT: () => this.read(this.interval) },
      {
        GATE: () => this.seesAny(["DATE StringLiteral", "TIMESTAMP StringLiteral"]),
        ALT: () => this.read(this.timeLiteral),
      },
      { GATE: () => this.seesSpecialCall(), ALT: () => this.read(this.specialCall) },
      { GATE: () => this.sees("(", 2), ALT: () => this.read(this.functionCall) },
      { ALT: () => this.read(this.identifier) },
      { ALT: () => this.read(this.tuple) },
      { ALT: () => this.read(this.array) },
      { ALT: (): Expression => this.read(this.parameter) },
    ],
  };

  /** A literal before `::` is cast from its text, so that `0.1::Decimal(38, 38)` never is a float. */
  private readonly castText = this.RULE("castText", (): Expression => {
    const at = this.here();
    const start = this.peek().startOffset;
    const length = this.castTextLength();
    const last = this.peek(length);
    this.OR([{ ALT: () => this.CONSUME(NumberLiteral) }, { ALT: () => this.expectAny(["-", "(", "["]) }]);
    for (let i = 1; i < length; i++) this.SKIP_TOKEN();
    const text = this.source.text.slice(start, last.startOffset + last.image.length);
    return stringLiteral(at, textToByteString(text));
  });

  /** In tokens. Zero unless a number, or brackets with only numbers and strings, come before `::`. */
  private castTextLength(): number {
    const first = this.spelled();
    if (first === "-") return this.sees("NumberLiteral ::", 2) ? 2 : 0;
    const length = this.beyond(1) - 1;
    if (this.spelled(length + 1) !== "::") return 0;
    for (let i = 2; i < length; i++) {
      const token = this.spelled(i);
      const previous = this.spelled(i - 1);
      if ([",", ")", "]"].includes(token) || (token === "NumberLiteral" && previous === "-")) continue;
      const opensItem = ["(", "[", ","].includes(previous);
      if (!opensItem || !["(", "[", "-", "NumberLiteral", "StringLiteral"].includes(token)) return 0;
    }
    return length;
  }

  protected readonly identifier = this.RULE("identifier", (): Identifier => {
    const at = this.here();
    const parts = [this.read(this.name)];
    this.MANY({
      GATE: () =>
        this.sees(".")
          ? this.seesName(this.seesAny(PATH_MARKS, 2) ? 3 : 2)
          : parts.length > 1 && this.sees("[ ]"),
      DEF: () => parts.push(this.read(this.pathStep)),
    });
    return { ...identifier(at), parts };
  });

  /** `.name`, perhaps with a mark. `[]` is short for ".:`Array(JSON)`". */
  private readonly pathStep = this.RULE("pathStep", (): string => {
    const isBrackets = this.expectAny([".", "[ ]"]) === "[ ]";
    if (isBrackets) {
      let type = "Array(JSON)";
      while (this.accept("[ ]")) type = `Array(${type})`;
      return `:${backquote(type)}`;
    }
    const mark = this.acceptAny(PATH_MARKS);
    const name = this.read(this.name);
    return mark ? mark + backquote(name) : name;
  });

  /** The dots in the name of a Nested column are just part of it. */
  protected readonly columnName = this.RULE("columnName", (): string => {
    const { parts } = this.read(this.identifier);
    return this.ACTION(() => parts.join("."));
  });

  /** Also `(x)`, which is just x. */
  private readonly tuple = this.RULE("tuple", (): Expression => {
    const at = this.here();
    this.expect("(");
    const items =
      this.when(!this.sees(")"), () =>
        this.list(
          () => this.aliased(),
          () => !this.sees(", )"),
        ),
      ) ?? [];
    const hasComma = this.accept(",");
    this.expect(")");
    if (items.length > 1) return operator(at, "tuple", items);
    return items.length === 1 && !hasComma ? items[0] : call(at, "tuple", items);
  });

  private readonly array = this.RULE("array", (): Expression => {
    const at = this.here();
    this.expect("[");
    const items = this.when(!this.sees("]"), () => this.expressions()) ?? [];
    this.expect("]");
    return operator(at, "array", items);
  });

  private readonly parameter = this.RULE("parameter", (): Parameter => {
    const at = this.here();
    this.expect("{");
    const name = this.read(this.name);
    this.expect(":");
    const type = this.read(this.dataType);
    this.expect("}");
    return { kind: "parameter", at, name, type };
  });

  private readonly timeLiteral = this.RULE("timeLiteral", (): Expression => {
    const at = this.here();
    const word = this.expectAny(["DATE", "TIMESTAMP"]);
    return call(at, word === "DATE" ? "toDate" : "toDateTime", [this.read(this.literal)]);
  });

  /** Whether the next word is a keyword with an operand, after which `follows` holds. */
  private seesOperandThen(follows: (distance: number) => boolean): boolean {
    if (!this.seesOperand(2)) return false;
    let distance = this.beyond(2);
    for (let step = 0; step < MAX_OPERAND_TOKENS && !this.seesEnd(distance); step++) {
      if (follows(distance)) return true;
      const isClause = this.sees("FROM", distance) && !this.sees("DISTINCT", distance - 1);
      if (isClause || this.seesAny([",", ")", "]", "AS", "THEN"], distance)) return false;
      distance = this.beyond(distance);
    }
    return false;
  }

  private seesWhen(): boolean {
    return this.sees("WHEN", 2) || this.seesOperandThen((distance) => this.sees("WHEN", distance));
  }

  private readonly caseExpression = this.RULE("caseExpression", (): Expression => {
    const at = this.here();
    this.expect("CASE");
    const subject = this.when(!this.sees("WHEN"), () => this.aliased());
    const args = subject ? [subject] : [];
    this.AT_LEAST_ONE({
      ERR_MSG: "WHEN",
      GATE: () => this.sees("WHEN"),
      DEF: () => {
        this.expect("WHEN");
        args.push(this.aliased());
        this.expect("THEN");
        args.push(this.aliased());
      },
    });
    args.push(this.after("ELSE", () => this.aliased()) ?? nullLiteral(at));
    this.expect("END");
    return call(at, subject ? "caseWithExpression" : "multiIf", args);
  });

  private seesInterval(): boolean {
    if (this.seesToken(StringLiteral, 2) || this.seesToken(NumberLiteral, 2)) return true;
    if (CLAUSE_WORDS.has(this.spelled(2)) && !unitNamed(this.spelled(3))) return false;
    // In `interval + d`, the d is a column. A unit comes straight after an operand.
    return this.seesOperandThen((distance) => {
      const previous = this.spelled(distance - 1);
      const endsOperand = /^[\w)\]}]+$/.test(previous) && !/^(AND|OR|BY|WHERE)$/.test(previous);
      return endsOperand && unitNamed(this.spelled(distance)) !== undefined;
    });
  }

  private readonly interval = this.RULE("interval", (): Expression => {
    const at = this.here();
    this.expect("INTERVAL");
    const spelledOut = this.seesToken(StringLiteral) && intervalFromText(at, readString(this.peek().image));
    if (spelledOut) {
      this.read(this.literal);
      return spelledOut;
    }
    const count = this.read(this.expression);
    return this.ACTION(() => {
      const unit = unitNamed(this.spelled());
      if (!unit) return this.unexpected("a unit of time");
      this.read(this.name);
      return interval(at, unit, count);
    });
  });

  protected seesMatcher(): boolean {
    let distance = 1;
    while (this.seesName(distance) && this.spelled(distance + 1) === ".") distance += 2;
    return this.sees("*", distance) || (this.sees("COLUMNS (", distance) && !this.sees(")", distance + 2));
  }

  protected readonly matcher = this.RULE("matcher", (): Matcher => {
    const at = this.here();
    const qualifier: string[] = [];
    this.MANY({
      GATE: () => this.sees(".", 2),
      DEF: () => {
        qualifier.push(this.read(this.name));
        this.expect(".");
      },
    });
    const columns = this.when(this.expectAny(["*", "COLUMNS"]) === "COLUMNS", () =>
      this.bracketed(() => this.patternOr(() => this.list(() => this.read(this.identifier)))),
    );
    this.refuse(["LIKE", "ILIKE"], "A matcher with");
    const transformers: Transformer[] = [];
    this.MANY1({
      GATE: () => this.seesTransformer(),
      DEF: () => transformers.push(this.read(this.transformer)),
    });
    return { kind: "matcher", at, qualifier, columns, transformers };
  });

  private patternOr<Names>(names: () => Names): string | Names {
    return this.seesToken(StringLiteral) ? this.read(this.text) : names();
  }

  private seesTransformer(): boolean {
    if (!this.sees("EXCEPT")) return this.seesAny(["APPLY", "REPLACE"]);
    return !this.seesSelect(2) && !this.seesSubquery(2) && !this.seesAny(["ALL", "DISTINCT"], 2);
  }

  private readonly transformer = this.RULE("transformer", (): Transformer => {
    const kind = this.expectAny(["APPLY", "EXCEPT", "REPLACE"]);
    const strict = kind !== "APPLY" && this.accept("STRICT");
    const isBracketed = this.sees("(") && !this.seesLambda();
    const inside = <Result>(body: () => Result): Result => (isBracketed ? this.bracketed(body) : body());
    const items = <Item>(item: () => Item): Item[] => this.list(item, () => isBracketed);
    if (kind === "APPLY") {
      return {
        kind: "apply",
        apply: inside(() => (this.seesLambda() ? this.read(this.lambda) : this.applied())),
      };
    }
    if (kind === "EXCEPT") {
      const columns = inside(() => this.patternOr(() => items(() => this.read(this.columnName))));
      return { kind: "except", strict, columns };
    }
    return { kind: "replace", strict, replacements: inside(() => items(() => this.replacement())) };
  });

  private applied(): Call {
    const at = this.here();
    const plain = call(at, this.read(this.name), []);
    return {
      ...plain,
      parameters: this.when(this.sees("("), () => this.bracketedList(() => this.aliased())),
    };
  }

  private replacement(): Expression {
    const expression = this.read(this.expression);
    this.expect("AS");
    return { ...expression, alias: this.read(this.name) };
  }
}
