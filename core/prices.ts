/** What work costs at US list prices (December 2026), in dollars. Free allowances and storage are left out. */

/** A query's `Progress` has all but the first two. */
export interface Usage {
  /** Calls of the query handler. */
  readonly queries: number;
  /** The query handler's wall time. */
  readonly milliseconds: number;
  readonly remoteTasks: number;
  /** The wall time of all scan tasks together. */
  readonly taskMilliseconds: number;
  readonly storeReads: number;
  readonly storeWrites: number;
  readonly storeLists: number;
}

export interface Pricing {
  readonly platform: string;
  cost(usage: Usage): number;
}

const PER_MILLION = 1e-6;

const R2 = { read: 0.36 * PER_MILLION, writeOrList: 4.5 * PER_MILLION };
const WORKERS = { request: 0.3 * PER_MILLION, cpuMillisecond: 0.02 * PER_MILLION };
const DURABLE_OBJECTS = { request: 0.15 * PER_MILLION, gigabyteSecond: 12.5 * PER_MILLION, gigabytes: 0.128 };

const S3 = { read: 0.4 * PER_MILLION, writeOrList: 5 * PER_MILLION };
const LAMBDA_ON_ARM = { request: 0.2 * PER_MILLION, gigabyteSecond: 13.3334 * PER_MILLION };

/** A Worker pays only for CPU time but cannot measure it, so its wall time stands in: an upper bound. */
export function cloudflareCost(usage: Usage): number {
  const { request, gigabyteSecond, gigabytes } = DURABLE_OBJECTS;
  const worker = usage.queries * WORKERS.request + usage.milliseconds * WORKERS.cpuMillisecond;
  const scanners = usage.remoteTasks * request + (usage.taskMilliseconds / 1000) * gigabytes * gigabyteSecond;
  return worker + scanners + bucketCost(usage, R2);
}

/** `gigabytes` is the memory of each function. */
export function awsCost(usage: Usage, gigabytes = 2): number {
  const { request, gigabyteSecond } = LAMBDA_ON_ARM;
  const seconds = (usage.milliseconds + usage.taskMilliseconds) / 1000;
  const functions = (usage.queries + usage.remoteTasks) * request + seconds * gigabytes * gigabyteSecond;
  return functions + bucketCost(usage, S3);
}

function bucketCost({ storeReads, storeWrites, storeLists }: Usage, prices: typeof S3): number {
  return storeReads * prices.read + (storeWrites + storeLists) * prices.writeOrList;
}

export const cloudflarePricing: Pricing = { platform: "Workers and R2", cost: cloudflareCost };

export function awsPricing(gigabytes?: number): Pricing {
  return { platform: "Lambda and S3", cost: (usage) => awsCost(usage, gigabytes) };
}
