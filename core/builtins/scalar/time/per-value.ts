import { concatColumns } from "../../../columns/concat.ts";
import { eachRow } from "../../../columns/convert.ts";
import { groupRows } from "../../../columns/group-rows.ts";
import { KeyTable } from "../../../columns/key-table.ts";
import { isString } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import type { Binding, Call } from "../function.ts";

/**
 * Lets the text arguments after the first, such as a pattern or a zone, differ from row to row: the call is
 * bound once for each combination that a block has. Its type must not depend on them.
 */
export function bindPerText(call: Call, bind: (call: Call) => Binding): Binding {
  const varying = [...call.args.keys()].filter(
    (i) => i > 0 && isString(call.args[i].type) && call.args[i].constant === undefined,
  );
  if (varying.length === 0) return bind(call);
  const bindWith = (textOf: (index: number) => Value): Binding =>
    bind({
      ...call,
      args: call.args.map((arg, i) => (varying.includes(i) ? { ...arg, constant: textOf(i) } : arg)),
    });
  const run: Binding["run"] = (args, rows) => {
    const table = new KeyTable(varying.map((i) => call.args[i].type));
    const { starts, members } = groupRows(table.insert(varying.map((i) => args[i])), table.size);
    const results = eachRow(table.size, (group) => {
      const chosen = members.subarray(starts[group], starts[group + 1]);
      return bindWith((i) => args[i].get(chosen[0])).run(
        args.map((column) => column.take(chosen)),
        chosen.length,
      );
    });
    const places = new Uint32Array(rows);
    for (let at = 0; at < rows; at++) places[members[at]] = at;
    return concatColumns(results).take(places);
  };
  return { type: bindWith(() => "").type, run };
}
