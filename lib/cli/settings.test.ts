import path from "node:path";
import { expect, test } from "vitest";
import { readSettings } from "./settings";

test("unset and empty variables take their defaults", () => {
  expect(readSettings({ PORT: "", DATABASE_URL: "" })).toEqual({
    port: 3000,
    host: "127.0.0.1",
    dataFolder: path.resolve("data"),
    logLevel: "info",
  });
});

test("reads every setting", () => {
  expect(
    readSettings({
      PORT: "8080",
      HOST: "::",
      STAPLE_DATA_DIR: "/srv/staple",
      DATABASE_URL: "postgres://staple:p%2Fw@db/staple?sslmode=require",
      AUTH_SECRET: "0123456789abcdef",
      AUTH_URL: "https://staple.example.com",
      STAPLE_LOG_LEVEL: "warn",
      STAPLE_ADMIN_EMAIL: "ada@example.com",
      STAPLE_ADMIN_PASSWORD: " spaces count ",
    }),
  ).toEqual({
    port: 8080,
    host: "::",
    dataFolder: "/srv/staple",
    databaseUrl: "postgres://staple:p%2Fw@db/staple?sslmode=require",
    authSecret: "0123456789abcdef",
    authUrl: "https://staple.example.com",
    logLevel: "warn",
    administrator: { email: "ada@example.com", password: " spaces count " },
  });
});

test.each([
  ["PORT", "http"],
  ["PORT", "0"],
  ["STAPLE_LOG_LEVEL", "loud"],
  ["PORT", "65536"],
  ["PORT", "1e3"],
  ["HOST", "http://localhost"],
  ["DATABASE_URL", "mysql://staple:hunter2@db/staple"],
  ["DATABASE_URL", "postgresql://staple:12/hunter2@db/staple"],
  ["AUTH_SECRET", "hunter2"],
  ["AUTH_URL", "staple.example.com:443"],
  ["STAPLE_ADMIN_EMAIL", "ada"],
])("refuses %s=%s by name, without repeating a secret", (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(new RegExp(`^${name} must (?!.*hunter2)[^;]+\\.$`));
});

test.each(["STAPLE_ADMIN_EMAIL", "STAPLE_ADMIN_PASSWORD"])("refuses %s alone", (name) => {
  expect(() => readSettings({ [name]: "ada@example.com" })).toThrow("Set both");
});
