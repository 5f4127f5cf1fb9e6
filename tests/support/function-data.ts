import { DATA_PREFIX } from "../../core/builtins/scalar/data-files.ts";
import { TYPED_SAMPLES } from "../../core/builtins/scalar/dictionaries/get.ts";
import { quoteString } from "../../core/columns/quote.ts";

const FILES = {
  "regions/hierarchy/default": [
    ...["1\t0\t0", "2\t1\t1", "3\t2\t1", "4\t3\t3\t59000000", "5\t4\t4", "6\t5\t5\t10000000"],
    ...["7\t6\t6\t1200000", "8\t7\t7"],
  ],
  "regions/names/en": [
    "1\tEarth",
    "2\tEurasia",
    "3\tEurope",
    "4\tItaly",
    "5\tNorthwest",
    "6\tLombardy",
    "7\tMilan",
  ],
  "lemmas/en": ["sheaves\tsheaf", "sown\tsow"],
  "synonyms/farm": ["granary silo\tbarn", "reap harvest"],
  "tonality/default": ["good\t1", "poor\t-0.5"],
};

/** The files that the examples of region and language functions read. */
export async function putFunctionData(store, files = FILES) {
  for (const [name, lines] of Object.entries(files)) {
    await store.put(`${DATA_PREFIX}${name}.txt`, Buffer.from(`${lines.join("\n")}\n`));
  }
}

/** The dictionaries that the examples of dictGet and its relatives read. */
export async function createExampleDictionaries(db) {
  const create = (name, attributes, query) =>
    db.run(`CREATE DICTIONARY ${name} (id UInt64, ${attributes}) PRIMARY KEY id
      SOURCE(CLICKHOUSE(QUERY ${quoteString(query)})) LAYOUT(FLAT()) LIFETIME(0)`);
  await create(
    "places",
    "name String DEFAULT '?', parent UInt64 HIERARCHICAL",
    "SELECT * FROM values((1, 'Europe', 0), (2, 'Italy', 1), (3, 'France', 1), (4, 'Milan', 2))",
  );
  const attributes = Object.keys(TYPED_SAMPLES).map((type) => `${type} ${type}`);
  await create("samples", attributes, `SELECT 1, ${Object.values(TYPED_SAMPLES).map(quoteString)}`);
}
