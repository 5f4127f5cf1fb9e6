/** The other names of data types. Most of a type's own names are case-sensitive; none of these is. */

const signed = (...names: string[]): string[] => names.flatMap((name) => [name, `${name} SIGNED`]);
const unsigned = (...names: string[]): string[] => names.map((name) => `${name} UNSIGNED`);

const ALIASES: Record<string, readonly string[]> = {
  Int8: ["BYTE", ...signed("TINYINT", "INT1")],
  Int16: signed("SMALLINT"),
  Int32: signed("INT", "INTEGER", "MEDIUMINT"),
  Int64: ["SIGNED", ...signed("BIGINT")],
  UInt8: unsigned("TINYINT", "INT1"),
  UInt16: ["YEAR", ...unsigned("SMALLINT")],
  UInt32: unsigned("INT", "INTEGER", "MEDIUMINT"),
  UInt64: ["UNSIGNED", "BIT", "SET", ...unsigned("BIGINT")],
  Float32: ["FLOAT", "REAL", "SINGLE"],
  Float64: ["DOUBLE", "DOUBLE PRECISION"],
  Bool: ["BOOL", "BOOLEAN"],
  Decimal: ["DECIMAL", "DEC", "NUMERIC", "FIXED"],
  Decimal32: ["DECIMAL32"],
  Decimal64: ["DECIMAL64"],
  Decimal128: ["DECIMAL128"],
  Decimal256: ["DECIMAL256"],
  Date: ["DATE"],
  Date32: ["DATE32"],
  DateTime: ["DATETIME", "TIMESTAMP"],
  DateTime32: ["DATETIME32"],
  DateTime64: ["DATETIME64"],
  Enum: ["ENUM"],
  IPv4: ["INET4"],
  IPv6: ["INET6"],
  FixedString: ["BINARY"],
  String: [
    ...["TEXT", "TINYTEXT", "MEDIUMTEXT", "LONGTEXT", "BLOB", "TINYBLOB", "MEDIUMBLOB", "LONGBLOB", "CLOB"],
    ...["CHAR", "NCHAR", "CHARACTER", "VARCHAR", "VARCHAR2", "NVARCHAR", "VARBINARY", "BYTEA"],
    ...["CHAR", "NCHAR", "CHARACTER", "BINARY"].flatMap((name) => [
      `${name} VARYING`,
      `${name} LARGE OBJECT`,
    ]),
    ...["NATIONAL CHAR", "NATIONAL CHAR VARYING", "NATIONAL CHARACTER", "NATIONAL CHARACTER VARYING"],
    "NATIONAL CHARACTER LARGE OBJECT",
  ],
  JSON: ["JSON"],
  Time: ["TIME"],
  Time64: ["TIME64"],
};

const UNSUPPORTED = [
  ...["BFloat16", "QBit"],
  ...["Time", "Time64", "Point", "Ring", "LineString", "MultiLineString", "Polygon", "MultiPolygon"],
  ...["Geometry", "GEOMETRY"],
];

/** The name that ClickHouse knows a type by. One that is no alias comes back as it is. */
export function familyOf(name: string): string {
  const capitals = name.toUpperCase();
  return Object.keys(ALIASES).find((family) => ALIASES[family].includes(capitals)) ?? name;
}

export function aliasesOf(family: string): readonly string[] {
  return ALIASES[family] ?? [];
}

export function isUnsupportedFamily(family: string): boolean {
  return UNSUPPORTED.includes(family);
}
