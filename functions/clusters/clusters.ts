/** Reads GRANARY_CLUSTERS. It holds passwords, so no message quotes any of it but a cluster's name. */
import type { Clusters, Replica, Shard } from "../../core/clusters.ts";
import { fail, withPlace } from "../../core/errors.ts";
import { httpReplica } from "./http-replica.ts";

export interface ClustersEnv {
  readonly GRANARY_CLUSTERS?: string;
}

const GREATEST_WEIGHT = 10_000;

export function clustersOf({ GRANARY_CLUSTERS: text }: ClustersEnv): Clusters {
  const configured = Object.entries(objectOf(parsed(text || "{}"), "it"));
  const read = (name: string, shards: unknown): Shard[] =>
    withPlace(
      () => `in cluster ${name}`,
      () => shardsOf(shards),
    );
  return new Map(configured.map(([name, shards]) => [name, read(name, shards)]));
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return refuse("it must be JSON");
  }
}

function shardsOf(given: unknown): Shard[] {
  const shards = listOf(given, "shards").map(shardOf);
  return shards.some(({ weight }) => weight > 0) ? shards : refuse("some shard must have a weight above 0");
}

function shardOf(given: unknown, position: number): Shard {
  const {
    weight = 1,
    internal_replication: isInternallyReplicated = false,
    replicas,
    ...rest
  } = objectOf(given, "a shard");
  if (Object.keys(rest).length > 0) refuse("a shard has only weight, internal_replication and replicas");
  if (typeof weight !== "number" || !Number.isInteger(weight) || weight < 0 || weight > GREATEST_WEIGHT)
    refuse(`a weight must be a whole number from 0 to ${GREATEST_WEIGHT}`);
  if (typeof isInternallyReplicated !== "boolean") refuse("internal_replication must be true or false");
  return {
    number: position + 1,
    weight,
    isInternallyReplicated,
    replicas: listOf(replicas, "replicas").map(replicaOf),
  };
}

function replicaOf(given: unknown): Replica {
  const { url, user = "default", password = "", ...rest } = objectOf(given, "a replica");
  if (
    Object.keys(rest).length > 0 ||
    typeof url !== "string" ||
    typeof user !== "string" ||
    typeof password !== "string"
  )
    refuse("a replica has only url, user and password, which are strings");
  if (!/^https?:\/\/[^/@?#\\]+(\/[^?#]*)?$/i.test(url) || !URL.canParse(url))
    refuse("a url is http(s)://host[:port][/path], without credentials or parameters");
  return httpReplica(new URL(url), { user, password });
}

function objectOf(given: unknown, what: string): Record<string, unknown> {
  const isObject = typeof given === "object" && given !== null && !Array.isArray(given);
  return isObject ? (given as Record<string, unknown>) : refuse(`${what} must be an object`);
}

function listOf(given: unknown, what: string): unknown[] {
  return Array.isArray(given) && given.length > 0
    ? given
    : refuse(`${what} must be a list that is not empty`);
}

function refuse(rule: string): never {
  fail("BAD_ARGUMENTS", `GRANARY_CLUSTERS is wrong: ${rule}`);
}
