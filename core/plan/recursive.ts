/** WITH RECURSIVE. It runs while the query is planned: each round reads the rows that the last one added. */
import { type Block, blockBytes } from "../columns/block.ts";
import type { Field } from "../columns/types.ts";
import { fail } from "../errors.ts";
import type { Query } from "../sql/ast/query.ts";
import type { PlanContext } from "./context.ts";
import { planQuery } from "./query.ts";
import { type Relation, relationOf } from "./relation.ts";
import type { Environment } from "./scope.ts";
import { commonTypes, conformed } from "./set-operations.ts";

/** The types widen to hold what the recursive part gives, which must settle: `n + 1` does at 64 bits. */
const MOST_WIDENINGS = 10;

export async function planRecursive(
  name: string,
  query: Query,
  outer: Environment,
  context: PlanContext,
): Promise<Relation> {
  const [start, ...steps] = branchesOf(query);
  const first = await planQuery(start, outer, context);
  let fields: readonly Field[] = first.columns.map((column) => ({
    name: column.name,
    type: column.expr.type,
  }));
  let isUsed = false;
  const planSteps = (blocks: readonly Block[], own = context): Promise<Relation[]> => {
    const table = async (): Promise<Relation> => {
      isUsed = true;
      return relationOf({ kind: "blocks", fields, blocks }, context);
    };
    const environment = { ...outer, tables: new Map(outer.tables).set(name, table) };
    return Promise.all(steps.map((step) => planQuery(step, environment, own)));
  };
  for (let round = 0; round < MOST_WIDENINGS; round++) {
    const types = commonTypes([
      relationOf({ kind: "blocks", fields, blocks: [] }, context),
      ...(await planSteps([])),
    ]);
    if (types.every((type, i) => type.name === fields[i].type.name)) break;
    fields = fields.map((field, i) => ({ ...field, type: types[i] }));
  }
  if (!isUsed) return planQuery(query, outer, context);

  const collector = new Collector(fields, context);
  const depth = context.settings.max_recursive_cte_evaluation_depth;
  for (let added = await collector.run([first]), round = 1; added.length > 0; round++) {
    if (round > depth)
      fail("TOO_DEEP_RECURSION", `${name} recursed more than max_recursive_cte_evaluation_depth, ${depth}`);
    // The steps were counted above, and a round's plan is dropped before the next is made.
    added = await collector.run(await planSteps(added, { ...context, expansion: undefined }));
  }
  return relationOf({ kind: "blocks", fields, blocks: collector.blocks }, context);
}

function branchesOf(query: Query): Query[] {
  const isUnionAll =
    query.kind === "setOperation" && query.operator === "UNION" && query.quantifier === "ALL";
  return isUnionAll ? [...branchesOf(query.left), query.right] : [query];
}

class Collector {
  readonly blocks: Block[] = [];
  readonly #fields: readonly Field[];
  readonly #context: PlanContext;
  #bytes = 0;

  constructor(fields: readonly Field[], context: PlanContext) {
    this.#fields = fields;
    this.#context = context;
  }

  /** Returns the blocks that were added. */
  async run(relations: readonly Relation[]): Promise<Block[]> {
    const context = this.#context;
    const before = this.blocks.length;
    for (const relation of relations) {
      for await (const block of context.run(conformed(relation, this.#fields, context), context.settings)) {
        this.blocks.push(block);
        this.#bytes += blockBytes(block);
        if (this.#bytes > context.memoryBytes / 2)
          fail("MEMORY_LIMIT_EXCEEDED", "The rows of WITH RECURSIVE do not fit in memory");
      }
    }
    return this.blocks.slice(before);
  }
}
