/** The core's front door. An engine keeps only caches, so any number of them may share a bucket. */

import { administrator } from "./access/access.ts";
import type { Dictionary } from "./builtins/dictionaries/dictionary.ts";
import { OpenDictionaries } from "./builtins/dictionaries/opened.ts";
import { loadForCalls } from "./builtins/load-resources.ts";
import { Resources } from "./builtins/resources.ts";
import { withSuggestions } from "./builtins/suggestions.ts";
import { Catalog, type CatalogCache, catalogCache } from "./catalog/catalog.ts";
import { databaseOfPrefix } from "./catalog/keys.ts";
import { DEFAULT_DATABASE } from "./catalog/snapshot.ts";
import { toQueryError } from "./errors.ts";
import type { ExecContext } from "./exec/context.ts";
import { execute } from "./exec/execute.ts";
import { MemoryBudget, MemoryPool } from "./exec/memory.ts";
import { Profile } from "./exec/profile.ts";
import { receiveDictionaries } from "./fanout/dictionaries.ts";
import { gather } from "./fanout/gather.ts";
import { encodeFailure, encodeReply } from "./fanout/reply.ts";
import { decodeTask } from "./fanout/task.ts";
import { outputFormat } from "./formats/registry.ts";
import type { Host } from "./host.ts";
import { installKernels } from "./kernels/machine.ts";
import { uniqueNames } from "./plan/context.ts";
import { withSettingsOfCall } from "./plan/distributed/settings.ts";
import { awsPricing } from "./prices.ts";
import { noProgress, type Progress, type QueryRequest, type QueryResult } from "./query.ts";
import { QueryLog } from "./query-log/query-log.ts";
import { randomId } from "./runtime.ts";
import { applySettings, defaultSettings } from "./settings/index.ts";
import { isForStatement } from "./settings/table.ts";
import type { SettingChange } from "./sql/ast/expression.ts";
import type { Query } from "./sql/ast/query.ts";
import type { ParsedStatement } from "./sql/ast/statement.ts";
import { type Caller, Entrance } from "./statements/access/entrance.ts";
import type { QueryContext } from "./statements/context.ts";
import { Lifetime } from "./statements/lifetime.ts";
import { takeSharedSlot } from "./statements/limits/shared-slots.ts";
import { Slots } from "./statements/limits/slots.ts";
import { checkSyntaxSize } from "./statements/limits/syntax-size.ts";
import { maintain } from "./statements/maintenance/maintain.ts";
import type { MaintenanceReport } from "./statements/maintenance/step.ts";
import { QueryRecord } from "./statements/query-record.ts";
import { readRequest } from "./statements/read-request.ts";
import { runStatement } from "./statements/run-statement.ts";
import { run } from "./statements/select.ts";
import { writeResult } from "./statements/write-result.ts";
import { ByteCache } from "./store/byte-cache.ts";
import { hedgedStore } from "./store/hedged.ts";
import { limitedStore } from "./store/limited-store.ts";
import { meteredStore, type StoreUsage } from "./store/metered-store.ts";
import type { ObjectStore } from "./store/object-store.ts";
import { retryingStore } from "./store/retrying-store.ts";

type Identity = Pick<ExecContext, "settings" | "database" | "queryId" | "startedAt">;

/** What a query has from its start, before it is known who asks. */
type Start = Pick<QueryContext, "progress" | "catalog">;

/** Loaded dictionaries are kept beside the other caches, up to this share of what one query may hold. */
const DICTIONARY_CACHE_SHARE = 1 / 8;

export class Engine {
  readonly #host: Host;
  readonly #memory: MemoryPool;
  readonly #indexes: ByteCache;
  readonly #catalogCache: CatalogCache;
  readonly #dictionaries: ByteCache<Dictionary>;
  readonly #entrance: Entrance;
  readonly #slots = new Slots();
  readonly #log: QueryLog;

  constructor(host: Host) {
    installKernels(host.kernels);
    this.#host = host;
    this.#memory = new MemoryPool(host.limits.sharedMemoryBytes ?? Infinity, host.clock);
    this.#indexes = new ByteCache(host.limits.cacheBytes / 2);
    this.#dictionaries = new ByteCache(host.limits.memoryBytes * DICTIONARY_CACHE_SHARE);
    this.#catalogCache = catalogCache(host.limits.cacheBytes / 2);
    this.#entrance = new Entrance(host);
    this.#log = new QueryLog(host);
  }

  /** For whoever has to decompress a request before it can be read. */
  get codecs(): Host["codecs"] {
    return this.#host.codecs;
  }

  get memoryBytes(): number {
    return this.#host.limits.memoryBytes;
  }

  /** Rejects with a QueryError. So may the result's body, while it is read. */
  async query(request: QueryRequest): Promise<QueryResult> {
    const record = new QueryRecord(request, this.#host, this.#log);
    try {
      return await record.follow(this.#query(request, record));
    } catch (thrown) {
      throw withSuggestions(toQueryError(thrown));
    }
  }

  /** Stores the entries of the query log that are still in memory. It prints a failure and never rejects. */
  flushLog(): Promise<void> {
    return this.#log.flushOrReport();
  }

  /** Runs a scan task for another engine. A failure travels back inside the reply. */
  async runTask(bytes: Uint8Array, signal?: AbortSignal): Promise<Uint8Array> {
    try {
      const task = await decodeTask(bytes, this.#store(noProgress()));
      const plain = this.#execContext(task, noProgress(), signal);
      const isProfiled = task.plan.operator !== undefined;
      const context = isProfiled ? { ...plain, profile: new Profile(plain.store) } : plain;
      try {
        await Promise.all([
          loadForCalls(task.plan, context),
          receiveDictionaries(task.dictionaries, context),
        ]);
        return await encodeReply(execute(task.plan, context), task, context);
      } finally {
        context.resources.dictionaries.release();
      }
    } catch (thrown) {
      return encodeFailure(toQueryError(thrown));
    }
  }

  /**
   * One step of upkeep for every database: mutations, TTL, merges and clean-up. It starts nothing new once
   * `seconds` have passed. Any number of steps may run at once, and one may be cut off at any point.
   */
  maintain({ seconds }: { readonly seconds: number }): Promise<MaintenanceReport> {
    return maintain(seconds, this.#host, async (work) => {
      const lifetime = new Lifetime(undefined, 0, this.#host.clock);
      try {
        const caller = { access: administrator, database: DEFAULT_DATABASE, settings: defaultSettings };
        return await work(this.#queryContext({}, caller, this.#start(), lifetime));
      } finally {
        await lifetime.end();
      }
    });
  }

  async #query(request: QueryRequest, record: QueryRecord): Promise<QueryResult> {
    const start = this.#start();
    const { input, ...caller } = await this.#entrance.admit(
      request,
      start.catalog,
      this.#store(start.progress),
    );
    request.onAdmitted?.(caller.settings);
    const parsed = await readRequest(
      input,
      caller.settings,
      this.#host.limits.memoryBytes,
      caller.parameters,
      record,
    );
    const settings = applySettings(withSettingsOfCall(caller.settings, parsed.call), settingsOf(parsed));
    checkSyntaxSize(parsed, settings);
    const format = outputFormat(parsed.format ?? request.defaultFormat ?? "TabSeparated");
    const lifetime = new Lifetime(request.signal, settings.max_execution_time, this.#host.clock);
    const context = this.#queryContext(
      { ...request, call: parsed.call },
      { ...caller, settings },
      start,
      lifetime,
    );
    record.context = context;
    const { progress } = context;
    try {
      await takeSharedSlot(context);
      await this.#slots.take(context);
      const rows = await runStatement(parsed, request.readOnly ?? false, context);
      if (rows)
        return { format, progress, settings, body: writeResult(rows, format, context, () => lifetime.end()) };
    } catch (thrown) {
      await lifetime.end();
      throw thrown;
    }
    await lifetime.end();
    return { progress, settings, body: nothing() };
  }

  #start(): Start {
    const progress = noProgress();
    const { store } = this.#host;
    const metered = { ...this.#host, store: meteredStore(store, progress), storeUrl: store.url };
    // A commit that has begun runs to its end, so that its outcome is known even if the client has left.
    return { progress, catalog: new Catalog(this.#store(progress), metered, this.#catalogCache) };
  }

  #queryContext(
    request: Omit<QueryRequest, "input"> & Pick<QueryContext, "call">,
    { access, database, settings, parameters, session, externalTables }: Omit<Caller, "input">,
    { progress, catalog }: Start,
    lifetime: Lifetime,
  ): QueryContext {
    const { clock, random, tasks } = this.#host;
    const { queryId = randomId(random) } = request;
    const identity = { settings, database, queryId, startedAt: clock.now() };
    const context: QueryContext = {
      ...this.#execContext(identity, progress, lifetime.signal),
      access,
      tasks,
      catalog,
      clusters: this.#host.clusters,
      call: request.call,
      queryLog: this.#log,
      pricing: this.#host.pricing ?? awsPricing(),
      graphiteRules: this.#host.graphiteRules,
      isNamedByClient: request.queryId !== undefined && !request.isQueryIdMadeUp,
      newPartId: (prefix) => catalog.newId(databaseOfPrefix(prefix)),
      parameters: new Map(Object.entries(parameters ?? {})),
      session,
      externalTables,
      uniqueName: uniqueNames(),
      run: (plan, own) => run(plan, { ...context, settings: own }),
      onEnd: (cleanUp) => lifetime.onEnd(cleanUp),
      gather: tasks && ((plan, own) => gather(plan, tasks, own)),
    };
    lifetime.onEnd(() => void context.resources.dictionaries.release());
    return context;
  }

  #execContext(
    { settings, database, queryId, startedAt }: Identity,
    progress: Progress,
    signal = new AbortController().signal,
  ): ExecContext {
    const { clock, random, codecs, limits } = this.#host;
    const store = this.#store(progress, signal);
    const memoryBytes = Math.min(settings.max_memory_usage || Infinity, limits.memoryBytes);
    const memory = new MemoryBudget(memoryBytes, this.#memory);
    const dictionaries = new OpenDictionaries(this.#dictionaries, memory.claim("A dictionary"));
    return {
      ...{ settings, database, queryId, startedAt, signal },
      ...{ clock, random, codecs, memoryBytes },
      store,
      // A task runs a plan whose rights its coordinator has checked.
      access: administrator,
      cleaner: this.#store(progress),
      resources: new Resources(store, dictionaries),
      sources: this.#host.sources,
      meters: [progress],
      totals: new Map(),
      cache: this.#indexes,
      concurrentRequests: limits.concurrentRequests,
      memory,
      progress,
    };
  }

  #store(usage: StoreUsage, signal?: AbortSignal): ObjectStore {
    const { store, limits, clock } = this.#host;
    return retryingStore(
      limitedStore(hedgedStore(meteredStore(store, usage), clock), limits.concurrentRequests, signal),
      this.#host,
    );
  }
}

/** The SETTINGS of a statement's outermost query hold for the whole statement. */
function settingsOf({ statement, settings }: ParsedStatement): SettingChange[] {
  const ofQuery = (query?: Query): readonly SettingChange[] =>
    query?.kind === "setOperation" ? ofQuery(query.right) : (query?.settings ?? []);
  if (statement.kind === "select" || statement.kind === "explain")
    return [...ofQuery(statement.query), ...settings];
  if (statement.kind === "insert" && statement.source.kind === "query")
    return [...ofQuery(statement.source.query), ...settings];
  if (statement.kind !== "createTable") return [...settings];
  return [
    ...statement.storage.settings.filter(isForStatement),
    ...ofQuery(statement.from?.query),
    ...settings,
  ];
}

async function* nothing(): AsyncIterable<Uint8Array> {}
