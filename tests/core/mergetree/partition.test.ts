import { expect, test } from "vitest";
import * as t from "../../../core/columns/types.ts";
import { partitionId } from "../../../core/mergetree/partition.ts";

const uuid = (0x907ba6006ad3dba0n << 64n) | 0x61f0c4045cb311e7n;

// The ids are those that ClickHouse 26.7 gives.
test.each([
  ["all", [], []],
  ["-5", [t.Int8], [-5]],
  ["1", [t.Bool], [1]],
  ["16909060", [t.IPv4], [16909060]],
  ["20200102-2020", [t.Date16, t.UInt16], [18263, 2020]],
  ["18263", [t.Date32], [18263]],
  ["18263", [t.nullable(t.Date16)], [18263]],
  ["2b16b490a87466b6a6d34fd9027f3c3d", [t.nullable(t.Int32)], [null]],
  ["f815b3f19bae3563399d3c6214a8ed43", [t.lowCardinality(t.Str)], ["abc"]],
  ["b5c66beb65170eaba1311b34819cd11b", [t.fixedString(3)], ["ab\0"]],
  ["11876ff8640afac37203e8651c527cea", [t.Float32], [1.5]],
  ["4d6fff7df5074eadd9504612a9ff44ee", [t.Float64], [-0]],
  ["c2fa6c1b17bde5ab4d0de6130ed867d9", [t.dateTime64(3)], [1577934245678n]],
  ["da6b5d2fb64bd005d07405edb29a0939", [t.decimal(9, 2)], [-125]],
  ["0fbb95ee8cfeb1af653c4d42edad9bcc", [t.decimal(18, 2)], [125n]],
  ["525e43e58176da94c7fd56c1e9c50290", [t.decimal(38, 2)], [125n]],
  ["0d43257b67ff16bb9f52a2440945f534", [t.decimal(76, 2)], [125n]],
  ["48406fdb38e23228b776558b4edfa795", [t.UUID], [uuid]],
  ["1ebc31932a947b7ca9e898a271e7f028", [t.IPv6], [`${"\0".repeat(15)}\x01`]],
  ["1d894163b5898d55565fce607a003475", [t.Int128], [-5n]],
  ["7950b33bf17282bc39c6aa3e17c9c7a5", [t.UInt128], [5n]],
  ["a0fe8a7c892175c3ec0438ddafaa49d9", [t.Int256], [-5n]],
  ["e1a93702bcea104d9fca12231c6fcfa7", [t.UInt256], [5n]],
  ["3f00cdd1684ab009c87e93c9e33ec12e", [t.array(t.UInt8)], [[1, 2]]],
  ["c3f8356b5785881af53353eebde09542", [t.array(t.Bool)], [[1]]],
  ["00ff58285bb0d23075347eaa866a8c2a", [t.tuple([t.Int8, t.Str])], [[-1, "x"]]],
  ["f4fa0cf4ef2d724ab210068ae40f91ad", [t.map(t.Str, t.UInt8)], [[["a", 1]]]],
  ["b0a18df9853b374f84a2a6638bb3077b", [t.IPv4, t.Str], [16909060, "a1.2.3.4"]],
  ["1479871f7a73ae595b3b52b09667e61b", [t.Date16, t.Str], [18263, "2020-01-02"]],
  ["5da3e92e53fc3fee24cb5e3e28f87c6d", [t.Bool, t.Str], [1, "true"]],
])("partition id %s", (id, types, values) => {
  expect(partitionId(types, values)).toBe(id);
});
