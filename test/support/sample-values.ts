import type { Column } from "../../lib/engine/model/metadata";

/** What a person types, and what PostgreSQL should then hold, if that is spelt differently. */
type Sample = string | [typed: string, stored: string];

const moments = [
  "2024-02-29T23:59:58.123Z",
  "1969-07-20T20:17:00Z",
  "2999-12-31T00:00:00.001Z",
  "1850-01-01T12:00:00Z",
];
const times = ["23:59:58.123", "00:00", "12:30:15", "07:05"];

/** Four distinct values at the edges of each type: by native type where listed, else by Prisma type. */
const SAMPLES: Record<string, Sample[]> = {
  String: ["new", "a/b?c=%,d", "_é.😀 \"'\\", "=1+1"],
  Text: ["one\ntwo", " spaced ", "x", "y"],
  Uuid: [0, 1, 2, 3].map((digit) => `0000000${digit}-aaaa-4bbb-8ccc-dddddddddddd`),
  Xml: ["<a>1</a>", '<b c="d"/>', "<e/>", "<f/>"],
  Inet: ["192.0.2.1", "2001:db8::1", "192.0.2.9", "198.51.100.0/24"],
  Bit: ["0101", "0000", "1111", "1000"],
  VarBit: ["1", "00110", "0", "11111111"],
  Boolean: ["true", "false", "true", "false"],
  Int: ["2147483647", "-2147483648", "0", "7"],
  SmallInt: ["32767", "-32768", "0", "7"],
  Oid: ["4294967295", "1", "0", "7"],
  BigInt: ["9223372036854775807", "-9223372036854775808", "0", "6302764515981008897"],
  Float: ["0.30000000000000004", "-150000000000000000000000", "1.2340", "123456789012345690000000"],
  Real: ["0.1", "-16777216", "0", "3.14"],
  Decimal: [
    "12345678901234567890123456789012345.123456789012345678901234567891",
    "-0.0000001",
    "0",
    "83261.85",
  ],
  "Decimal(12,3)": ["999999999.999", "-0.001", "0", "83261.85"],
  Money: ["1234567.89", "-0.05", "0", "-83261.85"],
  DateTime: moments,
  Date: ["2024-02-29", "1969-07-20", "2999-12-31", "1850-01-01"],
  Time: times,
  Timetz: times.map((time) => [time, `${time}+00`]),
  Json: ['{"a":[1,null,"é"],"set":{"$type":"x"}}', '"1"', "false", "[1,2]"],
  Bytes: ["00ff10", "5c78", "00", "deadbeef"].map((hex) => [
    Buffer.from(hex, "hex").toString("base64"),
    `\\x${hex}`,
  ]),
};

export function sampleOf(column: Column, index: number): { typed: string; stored: string } {
  if (column.list) {
    const items = [index, (index + 1) % 4].map((each) => sampleOf({ ...column, list: false }, each));
    const typed = items.map((item) => item.typed);
    return {
      typed: column.type === "Json" ? `[${typed.join()}]` : typed.join("\n"),
      stored: `{${items.map(({ stored }) => JSON.stringify(stored)).join()}}`,
    };
  }
  const { type, native, choices, databaseChoices } = column;
  const samples =
    choices?.map((choice): Sample => [choice, databaseChoices?.[choice] ?? choice]) ??
    SAMPLES[`${native?.name}(${native?.sizes.join()})`] ??
    SAMPLES[native?.name ?? ""] ??
    SAMPLES[type]!;
  const [typed, stored = typed] = [samples[index]!].flat() as [string, string?];
  return { typed, stored };
}
