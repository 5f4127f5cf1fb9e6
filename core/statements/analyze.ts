/** Runs a query with every operator measured: for EXPLAIN ANALYZE, and for `output_format_write_profile`. */
import { type OperatorFigures, Profile } from "../exec/profile.ts";
import { sum } from "../lists.ts";
import { inputsOf } from "../plan/build.ts";
import { headline, indent, isWorthShowing, ownDetails } from "../plan/explain.ts";
import type { Plan } from "../plan/plan.ts";
import type { Pricing } from "../prices.ts";
import type { OperatorReport, ProfileReport, Spending } from "../profile-report.ts";
import { counted, readableBytes, readableCost, readableTime } from "../readable.ts";
import type { Query } from "../sql/ast/query.ts";
import type { QueryContext, Rows } from "./context.ts";
import { run, select } from "./select.ts";

/** WITH RECURSIVE runs a subquery for each of its rounds. */
const MOST_LISTED = 50;

export async function profiledSelect(
  query: Query,
  plain: QueryContext,
): Promise<Rows & Required<Pick<Rows, "profile">>> {
  const profile = new Profile(plain.store);
  const context: QueryContext = {
    ...plain,
    profile,
    scanReports: [],
    run: (plan, settings) => run(plan, { ...context, settings }),
  };
  const rows = await select(query, context);
  const planned = { plan: profile.plans[profile.plans.length - 1], at: context.clock.now() };
  return { ...rows, profile: () => report(profile, planned, context) };
}

/** Runs the query to its end, and throws its rows away. */
export async function explainAnalyze(query: Query, context: QueryContext): Promise<string[]> {
  const { blocks, profile } = await profiledSelect(query, context);
  for await (const _ of blocks);
  const whole = profile();
  const subqueries = whole.subqueries.flatMap((plan) => ["Subquery", ...indent(operatorLines(plan))]);
  return [
    "Query summary:",
    ...indent([
      `Time: ${readableTime(whole.milliseconds)}, of which planning ${readableTime(whole.planningMilliseconds)}`,
      `Read: ${counted(whole.readRows, "row")}, ${readableBytes(whole.readBytes)}`,
      `Requests: ${requestsOf(whole)}`,
      `Scan tasks: ${whole.remoteTasks}`,
      `Peak memory: ${readableBytes(whole.peakMemory)}`,
      `Estimated cost: ${readableCost(whole.cost)} on ${whole.platform}`,
    ]),
    "",
    ...operatorLines(whole.plan),
    ...subqueries,
  ];
}

function operatorLines(operator: OperatorReport): string[] {
  const { title, milliseconds, rows, bytes, cost, details, inputs } = operator;
  const figures = [
    readableTime(milliseconds),
    counted(rows, "row"),
    readableBytes(bytes),
    requestsOf(operator),
  ];
  return [
    title,
    ...indent([
      `[${figures.join("; ")}; ${readableCost(cost)}]`,
      ...details,
      ...inputs.flatMap(operatorLines),
    ]),
  ];
}

function requestsOf({ storeReads, storeReadBytes, storeWrites, storeLists }: Spending): string {
  const kinds = [
    storeReads > 0 && `${counted(storeReads, "read")} of ${readableBytes(storeReadBytes)}`,
    storeWrites > 0 && counted(storeWrites, "write"),
    storeLists > 0 && counted(storeLists, "list"),
  ];
  return kinds.filter(Boolean).join(", ") || "no requests";
}

function report(profile: Profile, planned: { plan: Plan; at: number }, context: QueryContext): ProfileReport {
  const { progress, pricing, clock, startedAt, memory, scanReports = [] } = context;
  const { readRows, readBytes, remoteTasks, storeReads, storeWrites, storeLists, storeReadBytes } = progress;
  const milliseconds = clock.now() - startedAt;
  const reportOf = (plan: Plan): OperatorReport => operatorReport(plan, false, profile, pricing);
  return {
    platform: pricing.platform,
    cost: pricing.cost({ ...progress, queries: 1, milliseconds }),
    milliseconds,
    planningMilliseconds: planned.at - startedAt,
    ...{ readRows, readBytes, remoteTasks, storeReads, storeWrites, storeLists, storeReadBytes },
    peakMemory: memory.peak,
    plan: reportOf(planned.plan),
    subqueries: profile.plans
      .filter((plan) => plan !== planned.plan)
      .slice(0, MOST_LISTED)
      .map(reportOf),
    scans: scanReports.slice(0, MOST_LISTED),
  };
}

function operatorReport(given: Plan, isInTask: boolean, profile: Profile, pricing: Pricing): OperatorReport {
  const figuresOf = ({ operator }: Plan): OperatorFigures => profile.of(operator as number);
  // The little time that an operator not worth showing takes goes to the one under it.
  let plan = given;
  while (!isWorthShowing(plan)) [plan] = inputsOf(plan);
  const inputs = inputsOf(plan);
  const isGather = plan.kind === "gather";
  // Tasks run elsewhere and side by side, so all the time that their coordinator waits is its own.
  const ofInputs = isGather ? 0 : sum(inputs.map((input) => figuresOf(input).milliseconds));
  const milliseconds = Math.max(0, figuresOf(given).milliseconds - ofInputs);
  const { rows, bytes, storeReads, storeWrites, storeLists, storeReadBytes } = figuresOf(plan);
  const requests = { storeReads, storeWrites, storeLists, storeReadBytes };
  const cost = pricing.cost({
    ...requests,
    queries: 0,
    remoteTasks: plan.kind === "gather" ? Math.min(plan.tasks, figuresOf(plan.input).runs) : 0,
    milliseconds: isInTask ? 0 : milliseconds,
    taskMilliseconds: isInTask ? milliseconds : 0,
  });
  return {
    title: headline(plan),
    details: ownDetails(plan),
    ...{ milliseconds, rows, bytes, ...requests, cost },
    inputs: inputs.map((input) => operatorReport(input, isInTask || isGather, profile, pricing)),
  };
}
