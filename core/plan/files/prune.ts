import { selectIndexed } from "../../files/file-index.ts";
import { filesMatching } from "../../files/path-columns.ts";
import type { FileContext } from "../../files/source.ts";
import type { FileReadPlan, FilesPlan } from "../plan.ts";

/** Drops files by their paths, then files and rows by the in-place index. Footers are left to the scan. */
export async function pruneFiles(plan: FilesPlan, context: FileContext): Promise<FileReadPlan> {
  const { title, fields, source, filter, files, indexed } = plan;
  const matching = filesMatching(files, filter, source.columns, context);
  const reads = indexed
    ? await selectIndexed(indexed.index, matching, { source, filter, sections: indexed.sections }, context)
    : matching.map((file) => ({ file }));
  const steps = [
    { name: "Path", kept: matching.length, of: files.length },
    ...(indexed ? [{ name: "InPlace", kept: reads.length, of: matching.length }] : []),
  ];
  return { kind: "fileRead", title, fields, source, filter, reads, steps };
}
