/** Literals, data types and settings: the parts of the grammar that hold no expressions. */
import { byteStringToText, textToByteString } from "../../columns/bytes.ts";
import type { Literal, SettingChange, TypeArgument, TypeNode } from "../ast/expression.ts";
import { boolLiteral, nullLiteral, numberLiteral, stringLiteral } from "../build.ts";
import { readString } from "../literals.ts";
import { printLiteral } from "../print.ts";
import { NumberLiteral, StringLiteral, Word } from "../tokens.ts";
import { BaseGrammar, type Rule } from "./base.ts";

const NUMBER_WORDS = ["INF", "INFINITY", "NAN"];
const CONSTANT_WORDS = ["NULL", "TRUE", "FALSE"] as const;
const STRING_SUFFIXES = ["VARYING", "LARGE OBJECT"];

/** What may follow the first word of a type's name. */
const NAME_ENDINGS: Record<string, readonly string[]> = {
  DOUBLE: ["PRECISION"],
  CHAR: STRING_SUFFIXES,
  CHARACTER: STRING_SUFFIXES,
  NCHAR: STRING_SUFFIXES,
  BINARY: STRING_SUFFIXES,
  NATIONAL: ["CHARACTER LARGE OBJECT", "CHARACTER VARYING", "CHAR VARYING", "CHARACTER", "CHAR"],
};
const MYSQL_INTEGER = /^((TINY|SMALL|MEDIUM|BIG)?INT|INT1|INTEGER)$/i;

export abstract class TypeGrammar extends BaseGrammar {
  protected seesNumber(): boolean {
    const distance = this.sees("-") || this.sees("+") ? 2 : 1;
    return this.seesToken(NumberLiteral, distance) || this.seesAny(NUMBER_WORDS, distance);
  }

  protected seesLiteral(): boolean {
    return this.seesToken(StringLiteral) || this.seesNumber() || this.seesAny(CONSTANT_WORDS);
  }

  protected readonly number = this.RULE("number", (): Literal => {
    const at = this.here();
    const sign = this.when(this.sees("-") || this.sees("+"), () => this.expectAny(["-", "+"]));
    const { image } = this.OR({
      ERR_MSG: "a number",
      DEF: [
        { ALT: () => this.CONSUME(NumberLiteral) },
        { GATE: () => this.seesAny(NUMBER_WORDS), ALT: () => this.CONSUME(Word) },
      ],
    });
    return this.ACTION(() => {
      const literal = numberLiteral(at, image, sign === "-");
      if (Math.abs(Number(literal.value)) === Infinity && !/^inf/i.test(image)) {
        this.reject("SYNTAX_ERROR", "Syntax error: the number is too large for a Float64", at);
      }
      return literal;
    });
  });

  protected readonly literal = this.RULE("literal", (): Literal => {
    const at = this.here();
    return this.OR({
      ERR_MSG: "a literal",
      DEF: [
        { ALT: () => stringLiteral(at, readString(this.CONSUME(StringLiteral).image)) },
        { GATE: () => this.seesNumber(), ALT: () => this.SUBRULE(this.number) },
        {
          GATE: () => this.seesAny(CONSTANT_WORDS),
          ALT: () => {
            const word = this.CONSUME(Word).image.toUpperCase();
            return word === "NULL" ? nullLiteral(at) : boolLiteral(at, word === "TRUE");
          },
        },
      ],
    });
  });

  protected readonly nameAsString = this.RULE("nameAsString", (): Literal => {
    const at = this.here();
    const name = this.read(this.name);
    return this.ACTION(() => stringLiteral(at, textToByteString(name)));
  });

  protected readonly wholeNumber = this.RULE("wholeNumber", (): number => {
    const token = this.peek();
    const literal = this.SUBRULE(this.number);
    return this.ACTION(() =>
      literal.type.kind === "Integer" ? Number(literal.value) : this.unexpected("a whole number", token),
    );
  });

  readonly dataType: Rule<TypeNode> = this.RULE("dataType", () => {
    const at = this.here();
    const capitals = this.spelled();
    const first = this.read(this.name);
    const ending = NAME_ENDINGS[capitals]?.find((phrase) => this.sees(phrase));
    if (ending) this.expect(ending);
    const hasPaths = capitals === "JSON" || first === "Dynamic";
    const args = this.when(this.sees("("), () => this.nested(() => this.read(this.typeArguments, hasPaths)));
    const hasSign = MYSQL_INTEGER.test(capitals) && this.seesAny(["SIGNED", "UNSIGNED"]);
    const suffix = ending ?? this.when(hasSign, () => this.expectAny(["SIGNED", "UNSIGNED"]));
    return { at, name: suffix ? `${capitals} ${suffix}` : first, args };
  });

  private readonly typeArguments = this.RULE("typeArguments", (hasPaths: boolean): TypeArgument[] => {
    const item = (): TypeArgument =>
      this.OR([
        { GATE: () => hasPaths, ALT: () => this.read(this.pathArgument) },
        { ALT: () => this.read(this.typeArgument) },
      ]);
    return this.bracketed(() => this.when(!this.sees(")"), () => this.listWithLastComma(item))) ?? [];
  });

  private readonly pathArgument = this.RULE("pathArgument", (): TypeArgument => {
    const isSkip = this.sees("SKIP") && this.seesName(2);
    const pattern = this.when(this.sees("SKIP REGEXP StringLiteral"), () => {
      this.expect("SKIP REGEXP");
      return this.read(this.text);
    });
    if (pattern !== undefined) return { kind: "skip", text: pattern, isPattern: true };
    this.when(isSkip, () => this.expect("SKIP"));
    const name = this.read(this.dottedName);
    if (isSkip) return { kind: "skip", text: name, isPattern: false };
    const value = this.after("=", () => this.read(this.wholeNumber));
    if (value !== undefined) return { kind: "setting", name, value };
    return { kind: "type", label: name, type: this.read(this.dataType) };
  });

  private readonly typeArgument: Rule<TypeArgument> = this.RULE("typeArgument", (): TypeArgument => {
    return this.OR<TypeArgument>({
      ERR_MSG: "a type or a literal",
      DEF: [
        {
          GATE: () => this.seesLiteral() && !this.seesName(2),
          ALT: () => ({
            kind: "literal",
            literal: this.read(this.literal),
            number: this.after("=", () => this.read(this.wholeNumber)),
          }),
        },
        {
          GATE: () => this.sees("["),
          ALT: () => {
            this.expect("[");
            const item = (): TypeArgument => this.nested(() => this.read(this.typeArgument));
            const items = this.when(!this.sees("]"), () => this.list(item)) ?? [];
            this.expect("]");
            return { kind: "list", items };
          },
        },
        {
          ALT: () => ({
            kind: "type",
            label: this.when(this.seesFieldName(), () => this.read(this.name)),
            type: this.read(this.dataType),
          }),
        },
      ],
    });
  });

  /** Tells `Tuple(double Float64)` from `Tuple(DOUBLE PRECISION)`. */
  private seesFieldName(): boolean {
    const endings = MYSQL_INTEGER.test(this.spelled())
      ? ["SIGNED", "UNSIGNED"]
      : NAME_ENDINGS[this.spelled()];
    return this.seesName(2) && !this.seesAny(endings ?? [], 2);
  }

  protected readonly settingChanges = this.RULE("settingChanges", (): SettingChange[] =>
    this.list(() => this.read(this.settingChange)),
  );

  protected readonly settingChange = this.RULE(
    "settingChange",
    (): SettingChange => [
      this.read(this.dottedName),
      this.after("=", () => this.read(this.settingValue)) ?? "1",
    ],
  );

  private readonly dottedName = this.RULE("dottedName", (): string => {
    const parts = [this.read(this.name)];
    while (this.accept(".")) parts.push(this.read(this.name));
    return parts.join(".");
  });

  protected readonly settingValue = this.RULE("settingValue", (): string => {
    const bracketed = this.when(this.seesAny(["{", "[", "("]), () => this.ACTION(() => this.bracketedText()));
    if (bracketed) return bracketed;
    this.refuse(["DEFAULT"], "A setting value of");
    const literal = this.read(this.literal);
    return this.ACTION(() => {
      if (typeof literal.value === "string") return byteStringToText(literal.value);
      return literal.type.kind === "Float" ? String(literal.value) : printLiteral(literal);
    });
  });

  /** A map, an array or a tuple, which is left for the setting's reader to parse. */
  private bracketedText(): string {
    if (this.sees("{") && this.seesName(2)) this.unsupported("A parameter as the value of a setting");
    const [first, count] = [this.peek(), this.beyond(1) - 1];
    if (count === 1) this.unexpected("a value");
    for (let i = 0; i < count; i++) this.SKIP_TOKEN();
    return this.source.text.slice(first.startOffset, this.peek(0).startOffset + 1);
  }
}
