/** Function calls, with their windows and the special syntax that some have inside their brackets. */
import type { IntervalUnit } from "../../columns/types.ts";
import type { Call, Expression, FrameBound, Position, Window } from "../ast/expression.ts";
import type { OrderItem } from "../ast/query.ts";
import { call, stringLiteral } from "../build.ts";
import { Precedence } from "../operators.ts";
import { Word } from "../tokens.ts";
import type { Rule } from "./base.ts";
import { cast, extractorNamed, interval, unitNamed, withSeparatorAsParameter } from "./desugar.ts";
import { ExpressionGrammar } from "./expressions.ts";

const FRAME_UNITS = ["ROWS", "RANGE", "GROUPS"] as const;
const TRIMS = { BOTH: "trimBoth", LEADING: "trimLeft", TRAILING: "trimRight" } as const;

export abstract class CallGrammar extends ExpressionGrammar {
  protected abstract readonly orderItem: Rule<OrderItem>;

  /** Each reads what is inside the brackets. The key is the function's name in capitals. */
  private readonly specialForms: Record<string, (at: Position) => Expression> = {
    CAST: (at) => this.castForm(at),
    EXTRACT: (at) => this.extractForm(at),
    SUBSTRING: (at) => call(at, "substring", this.separatedBy(["FROM", "FOR"])),
    OVERLAY: (at) => call(at, "overlay", this.separatedBy(["PLACING", "FROM", "FOR"])),
    OVERLAYUTF8: (at) => call(at, "overlayUTF8", this.separatedBy(["PLACING", "FROM", "FOR"])),
    POSITION: (at) => this.positionForm(at),
    TRIM: (at) => this.trimForm(at),
    LTRIM: (at) => call(at, "trimLeft", this.expressions()),
    RTRIM: (at) => call(at, "trimRight", this.expressions()),
    ...timeForms("ADD", (at) => this.shiftForm(at, "plus")),
    ...timeForms("SUB", (at) => this.shiftForm(at, "minus")),
    ...timeForms("DIFF", (at) => this.differenceForm(at)),
  };

  protected seesSpecialCall(): boolean {
    return this.seesToken(Word) && this.spelled() in this.specialForms && this.sees("(", 2);
  }

  protected readonly specialCall = this.RULE("specialCall", (): Expression => {
    const at = this.here();
    const word = this.spelled();
    this.CONSUME(Word);
    return this.bracketed(() => this.ACTION(() => this.specialForms[word](at)));
  });

  private castForm(at: Position): Expression {
    let value = this.read(this.expression);
    const hasAlias = (distance: number): boolean =>
      this.seesName(distance) && this.seesAny(["AS", ","], distance + 1);
    if (this.sees("AS") ? hasAlias(2) : hasAlias(1)) value = { ...value, alias: this.read(this.alias) };
    if (this.expectAny(["AS", ","]) === "AS") return cast(at, value, this.read(this.dataType));
    return call(at, "CAST", [value, this.withAlias(this.read(this.expression), this.optionalAlias())]);
  }

  private extractForm(at: Position): Expression {
    const extractor = this.sees("FROM", 2) && extractorNamed(this.spelled());
    if (!extractor) return call(at, "extract", this.expressions());
    this.read(this.name);
    this.expect("FROM");
    return extractor(at, this.aliased());
  }

  /** Arguments with either commas or the given words between them. */
  private separatedBy(words: readonly string[]): Expression[] {
    const args = [this.aliased()];
    while (this.acceptAny([",", ...words.slice(args.length - 1, args.length)])) args.push(this.aliased());
    return args;
  }

  private positionForm(at: Position): Expression {
    if (!this.sees("IN", this.findAhead(["IN"]))) return call(at, "position", this.expressions());
    const needle = this.read(this.operation, Precedence.concatenation);
    this.expect("IN");
    return call(at, "position", [this.aliased(), needle]);
  }

  private trimForm(at: Position): Expression {
    const side = this.seesOperand(2) && this.acceptAny(["BOTH", "LEADING", "TRAILING"]);
    if (!side) return call(at, "trimBoth", this.expressions());
    const characters = this.aliased();
    this.expect("FROM");
    return call(at, TRIMS[side], [this.aliased(), characters]);
  }

  /** `DATE_ADD(DAY, 1, time)` or `DATE_ADD(time, INTERVAL 1 DAY)`. */
  private shiftForm(at: Position, name: string): Expression {
    const unit = this.leadingUnit();
    const args = this.expressions();
    if (!unit) return call(at, name, args);
    if (args.length !== 2) this.unexpected("a unit, a count and a time");
    return call(at, name, [args[1], interval(at, unit, args[0])]);
  }

  private differenceForm(at: Position): Expression {
    const unit = this.leadingUnit();
    const first = unit ? [stringLiteral(at, unit.toLowerCase())] : [];
    return call(at, "dateDiff", [...first, ...this.expressions()]);
  }

  /** A first argument that is a bare unit. With just one more argument, `d` is a column, not a day. */
  private leadingUnit(): IntervalUnit | undefined {
    const unit = this.sees(",", 2) ? unitNamed(this.spelled()) : undefined;
    if (!unit || !this.sees(",", this.findAhead([], 3))) return undefined;
    this.read(this.name);
    this.expect(",");
    return unit;
  }

  protected readonly functionCall = this.RULE("functionCall", (): Call => {
    const at = this.here();
    const name = this.read(this.name);
    const parameters = this.when(this.sees("(") && this.sees("(", this.beyond(1)), () =>
      this.bracketedList(() => this.aliased()),
    );
    this.expect("(");
    const quantifier = this.when(this.seesQuantifierWord(), () => this.expectAny(["DISTINCT", "ALL"]));
    const args = this.when(!this.sees(")"), () => this.callArguments()) ?? [];
    this.expect(")");
    const plain = call(at, quantifier === "DISTINCT" ? `${name}Distinct` : name, args);
    return this.callSuffixes(withSeparatorAsParameter(parameters ? { ...plain, parameters } : plain));
  });

  /** DISTINCT or ALL, unless it is a column of that name. */
  protected seesQuantifierWord(): boolean {
    return this.seesAny(["DISTINCT", "ALL"]) && this.seesOperand(2);
  }

  private callArguments(): Expression[] {
    if (this.seesSelect()) return [{ kind: "subquery", at: this.here(), query: this.read(this.query) }];
    // In first place, `x, y -> x + y` is one lambda.
    let end = 1;
    while (this.seesName(end) && this.sees(",", end + 1)) end += 2;
    if (!this.seesName(end) || !this.sees("->", end + 1)) return this.expressions();
    const lambda = this.withAlias(this.read(this.lambda), this.explicitAlias());
    return [lambda, ...(this.after(",", () => this.expressions()) ?? [])];
  }

  private callSuffixes(plain: Call): Call {
    let result = plain;
    this.when(this.sees("FILTER ("), () => {
      this.expect("FILTER ( WHERE");
      const args = /^count$/i.test(plain.name)
        ? plain.args.filter((arg) => arg.kind !== "matcher")
        : plain.args;
      result = { ...result, name: `${result.name}If`, args: [...args, this.aliased()] };
      this.expect(")");
    });
    this.when(this.seesAny(["RESPECT NULLS", "IGNORE NULLS"]), () => {
      result = { ...result, nulls: this.expectAny(["RESPECT", "IGNORE"]) };
      this.expect("NULLS");
    });
    this.when(this.sees("OVER"), () => {
      this.expect("OVER");
      const over = this.OR({
        ERR_MSG: "a window",
        DEF: [
          { ALT: () => this.read(this.window) },
          { ALT: (): Window => ({ base: this.read(this.name), partitionBy: [], orderBy: [] }) },
        ],
      });
      result = { ...result, over };
    });
    return result;
  }

  /** An engine, a codec or an index type: a name whose brackets are optional. */
  protected readonly looseCall = this.RULE("looseCall", (): Call => {
    const at = this.here();
    const name = this.read(this.name);
    const hasArguments = this.sees("(") && !this.seesSubquery();
    return call(at, name, this.when(hasArguments, () => this.bracketedList(() => this.aliased())) ?? []);
  });

  protected readonly window = this.RULE(
    "window",
    (): Window =>
      this.bracketed(() => {
        const startsFrame = this.seesAny(FRAME_UNITS) && !this.seesAny([")", "ORDER BY", ...FRAME_UNITS], 2);
        const hasBase = this.seesName() && !startsFrame && !this.seesAny(["PARTITION BY", "ORDER BY"]);
        return {
          base: this.when(hasBase, () => this.read(this.name)),
          partitionBy: this.after("PARTITION BY", () => this.expressions()) ?? [],
          orderBy: this.after("ORDER BY", () => this.list(() => this.read(this.orderItem))) ?? [],
          frame: this.when(this.seesAny(FRAME_UNITS), () => this.frame()),
        };
      }),
  );

  private frame(): Window["frame"] {
    const unit = this.expectAny(FRAME_UNITS);
    const hasEnd = this.accept("BETWEEN");
    if (this.sees("UNBOUNDED FOLLOWING"))
      this.reject("BAD_ARGUMENTS", "A frame cannot start after every row");
    const start = this.read(this.frameBound);
    if (!hasEnd) return { unit, start, end: { side: "CURRENT" } };
    this.expect("AND");
    if (this.sees("UNBOUNDED PRECEDING")) this.reject("BAD_ARGUMENTS", "A frame cannot end before every row");
    return { unit, start, end: this.read(this.frameBound) };
  }

  private readonly frameBound = this.RULE("frameBound", (): FrameBound => {
    if (this.accept("CURRENT ROW")) return { side: "CURRENT" };
    const offset = this.accept("UNBOUNDED") ? undefined : this.read(this.expression);
    return { side: this.expectAny(["PRECEDING", "FOLLOWING"]), offset };
  });
}

function timeForms<Form>(verb: string, form: Form): Record<string, Form> {
  return Object.fromEntries(["DATE", "DATE_", "TIMESTAMP", "TIMESTAMP_"].map((noun) => [noun + verb, form]));
}
