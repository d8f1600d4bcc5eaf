import { afterAll, expect, test, vi } from "vitest";
import { createDatabase } from "../../test/support/client";
import { migratedDatabaseUrl } from "../../test/support/database";
import { withConnection } from "../database/connection";
import { freePort } from "../database/embedded/free-port";
import { isUnreachable } from "../database/outage";
import { Prisma } from "../generated/prisma/client";
import { describeError } from "./describe-error";
import { loggedPath, withoutSecrets } from "./without-secrets";

const url = await migratedDatabaseUrl();
const db = createDatabase(url);
afterAll(() => db.$disconnect());

const TYPED = "hush\n    at hush (hush:1:1)";
const failureOf = (work: () => unknown) =>
  Promise.resolve()
    .then(work)
    .then(
      () => expect.fail("It did not fail."),
      (error: Error) => error,
    );

test.each<[string, () => unknown, object]>([
  [
    "a query that Prisma refuses",
    () => db.tag.create({ data: { name: TYPED, id: TYPED as any } }),
    { type: "PrismaClientValidationError" },
  ],
  [
    "a value that PostgreSQL cannot read",
    () => db.$queryRaw`SELECT ${TYPED}::text::int`,
    { sqlState: "22P02" },
  ],
  [
    "a broken constraint",
    () => db.tag.createMany({ data: [{ name: TYPED }, { name: TYPED }] }),
    { code: "P2002", model: "Tag", message: expect.stringContaining("Tag_name_key") },
  ],
  [
    "a plain connection's query",
    () => withConnection(url, (plain) => plain.query("SELECT $1::int", [TYPED])),
    { sqlState: "22P02" },
  ],
  ["text that is not JSON", () => JSON.parse(TYPED), { type: "SyntaxError" }],
  ["text that is not a decimal", () => new Prisma.Decimal(TYPED), { type: "Error" }],
])("%s is described without what was typed, also as a cause", async (_, work, expected) => {
  const error = await failureOf(work);
  expect(describeError(error)).toMatchObject({
    ...expected,
    stack: expect.arrayContaining([expect.any(String)]),
  });
  expect(JSON.stringify(describeError(new Error("A hook failed.", { cause: error })))).not.toContain("hush");
  expect(isUnreachable(error)).toBe(false);
});

test("a database that is away is told from other failures, and its password is not repeated", async () => {
  const away = createDatabase(`postgresql://staple:hush@127.0.0.1:${await freePort()}/staple`);
  const failures = [
    () => away.tag.count(),
    () => away.$queryRaw`SELECT 1`,
    () => away.$transaction((inside) => inside.tag.count()),
    () => db.$transaction((inside) => inside.$executeRaw`SELECT pg_terminate_backend(pg_backend_pid())`),
  ];
  for (const work of failures) {
    const error = await failureOf(work);
    expect(isUnreachable(error), String(work)).toBe(true);
    expect(JSON.stringify(describeError(error))).not.toContain("hush");
  }
});

test("secrets are taken out of any text", () => {
  vi.stubEnv("AUTH_SECRET", "hush in the settings");
  const text =
    "postgresql://me:hu@sh@db/x /join?token=hush&a=1 Bearer hush __Host-staple.session=hush; hush in the settings";
  expect(withoutSecrets(text)).toBe(
    "postgresql://me:[hidden]@db/x /join?token=[hidden]&a=1 Bearer [hidden] __Host-staple.session=[hidden]; [hidden]",
  );
  vi.unstubAllEnvs();
});

test.each([
  ["/setup?token=hush", "/setup"],
  ["/admin/people?q=hush", "/admin/people"],
  ["/admin/people/12/history", "/admin/people/12/history"],
  ["/admin/people/new", "/admin/people/new"],
  ["/admin/sessions/12hush/delete", "/admin/sessions/:id/delete"],
  ["/api/v1/sessions/hush", "/api/v1/sessions/:id"],
])("%s is logged as %s", (address, logged) => {
  expect(loggedPath(address)).toBe(logged);
});
