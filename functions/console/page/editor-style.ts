/** How the editor reads and shows SQL. The colours are the page's, so they follow its theme. */
import { SQLDialect } from "@codemirror/lang-sql";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";

/** Words that are often the names of columns, such as `date` and `key`, are left out. */
export const dialect = SQLDialect.define({
  keywords:
    `add after alias all alter analyze and anti any array as asc asof attach between by case cast check codec
    column columns create cross cube database databases default delete desc describe detach dictionary distinct drop
    else end engine except exists explain fill final flush following format from full grant group having identified if
    ilike in index inner insert intersect interval into is join left like limit materialized modify not nulls offset
    on optimize or order outer over partition preceding prewhere primary projection qualify recursive rename replace
    revoke right rollup sample select semi set settings show table tables then ties to totals truncate ttl unbounded
    union update use using values view when where window with`.replace(/\s+/g, " "),
  types:
    `bool date32 datetime datetime64 decimal enum8 enum16 fixedstring float32 float64 int8 int16 int32 int64
    lowcardinality nullable string uint8 uint16 uint32 uint64`.replace(/\s+/g, " "),
  backslashEscapes: true,
  hashComments: true,
  slashComments: true,
  identifierQuotes: '`"',
});

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--sql-keyword)", fontWeight: "600" },
  { tag: tags.string, color: "var(--sql-string)" },
  { tag: tags.special(tags.string), color: "var(--text)" },
  { tag: [tags.number, tags.bool, tags.null], color: "var(--sql-number)" },
  { tag: tags.typeName, color: "var(--sql-type)" },
  { tag: tags.comment, color: "var(--muted)", fontStyle: "italic" },
]);

const theme = EditorView.theme({
  "&": { maxHeight: "40dvh", fontSize: "var(--code-size)" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.65" },
  ".cm-content": { minHeight: "112px", padding: "12px 0", caretColor: "var(--text)" },
  ".cm-gutters": {
    background: "var(--surface)",
    color: "var(--muted)",
    border: "none",
    padding: "0 6px 0 8px",
  },
  ".cm-placeholder": { color: "var(--muted)" },
  "&.cm-focused .cm-matchingBracket": { background: "var(--accent-soft)" },
  ".cm-tooltip": {
    background: "var(--surface)",
    border: "1px solid var(--border)",
    borderRadius: "8px",
    boxShadow: "var(--shadow)",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": {
    fontFamily: "var(--mono)",
    padding: "4px",
    maxHeight: "16em",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li": { padding: "4px 8px", borderRadius: "5px" },
  ".cm-tooltip-autocomplete ul li[aria-selected]": { background: "var(--accent-soft)", color: "var(--text)" },
  ".cm-completionMatchedText": { textDecoration: "none", color: "var(--accent-text)", fontWeight: "600" },
  ".cm-completionDetail": { color: "var(--muted)", fontStyle: "normal", marginLeft: "1.5em" },
  ".cm-tooltip.cm-completionInfo": { padding: "8px 12px", fontFamily: "var(--sans)" },
  // The usual squiggle is an image in a data URL, which the page's policy forbids.
  ".cm-lintRange-error": {
    backgroundImage: "none",
    backgroundColor: "var(--danger-soft)",
    textDecoration: "underline wavy var(--danger)",
    textUnderlineOffset: "4px",
  },
});

export const editorStyle = [syntaxHighlighting(colours), theme];
