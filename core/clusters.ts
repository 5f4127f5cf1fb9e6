/** The other deployments that a host may call. Their addresses and passwords stay with the host. */

/** One request to a replica. The body is laid out by formats/shard-call.ts. */
export interface ReplicaRequest {
  readonly body: Uint8Array;
  readonly database?: string;
  readonly queryId?: string;
  readonly parameters?: Readonly<Record<string, string>>;
}

export interface Replica {
  readonly host: string;
  readonly port: number;
  readonly user: string;
  /** What this process has seen of it. */
  readonly health: { errors: number; failedAt?: number };
  /** Throws the replica's own error if it reports one, and otherwise NETWORK_ERROR. */
  send(request: ReplicaRequest, signal: AbortSignal): AsyncIterable<Uint8Array>;
}

export interface Shard {
  /** From 1. */
  readonly number: number;
  readonly weight: number;
  /** The replicas share a store, so a write goes to one of them and not to each. */
  readonly isInternallyReplicated: boolean;
  readonly replicas: readonly Replica[];
}

/** The shards of each cluster, by its name. */
export type Clusters = ReadonlyMap<string, readonly Shard[]>;

export function addressOf({ host, port }: Replica): string {
  return `${host}:${port}`;
}
