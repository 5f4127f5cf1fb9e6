import type {
  AttributeDefinition,
  DictionaryDefinition,
  OptionsDefinition,
} from "../../catalog/dictionaries.ts";
import { backquote, quoteName, quoteString } from "../../columns/quote.ts";
import { withoutSecrets } from "../../files/arguments.ts";
import { orNothing } from "../../mergetree/pruning/condition.ts";
import { parseExpression, parseQuery } from "../../sql/parse.ts";
import { printExpression, printQuery, printSetting } from "../../sql/print.ts";
import { HIDDEN } from "../../sql/secrets.ts";
import { unquoted } from "./options.ts";
import { shownFile } from "./source.ts";

/** The lines that follow the name in SHOW CREATE DICTIONARY, laid out as ClickHouse's are. */
export function dictionaryClauses(definition: DictionaryDefinition): string[] {
  const { attributes, primaryKey, source, lifetime, layout, range, settings } = definition;
  return [
    `(\n${attributes.map((each) => `    ${attributeDeclaration(each)}`).join(",\n")}\n)`,
    `PRIMARY KEY ${primaryKey.map(quoteName).join(", ")}`,
    `SOURCE(${optionsText(source)})`,
    `LIFETIME(MIN ${lifetime[0]} MAX ${lifetime[1]})`,
    `LAYOUT(${optionsText(layout)})`,
    ...(range ? [`RANGE(MIN ${quoteName(range[0])} MAX ${quoteName(range[1])})`] : []),
    ...(settings.length > 0 ? [`SETTINGS(${settings.map(printSetting).join(", ")})`] : []),
  ];
}

function attributeDeclaration({
  name,
  type,
  default: given,
  expression,
  flags,
}: AttributeDefinition): string {
  const words = [
    backquote(name),
    type,
    given && `DEFAULT ${given}`,
    expression && `EXPRESSION ${shownSql(expression)}`,
  ];
  return [...words.filter(Boolean), ...flags].join(" ");
}

function optionsText(definition: OptionsDefinition): string {
  const { name, options } = definition;
  const shown = options?.map(
    ([option, sql]) =>
      `${option} ${option === "URL" ? quoteString(shownFile(definition) ?? "") : shownSql(sql)}`,
  );
  return shown ? `${name}(${shown.join(" ")})` : name;
}

/** A string may hold SQL as the user wrote it, which must be printed our way before its secrets can be found. */
export function shownSql(sql: string): string {
  const text = unquoted(sql);
  if (text === sql) return withoutSecrets(sql);
  if (!/\b(s3|url)\b/i.test(text)) return sql;
  const printed =
    orNothing(() => printQuery(parseQuery(text))) ?? orNothing(() => printExpression(parseExpression(text)));
  if (printed === undefined) return quoteString(HIDDEN);
  return withoutSecrets(printed) === printed ? sql : quoteString(withoutSecrets(printed));
}
