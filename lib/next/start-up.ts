// What is done once in each process, before its first request is answered.
import { authSecret, hasAuthSecret, NO_SECRET } from "../auth/secret";
import { forgetExpired } from "../auth/sessions";
import { createFirstUser, setupPath } from "../auth/setup";
import { hasUsers } from "../auth/users";
import { type Database, type DatabaseOptions, sharedClient, urlOf } from "../database/client";
import { applyMigrations } from "../database/migrations/apply";
import { STAPLE_SCHEMA } from "../database/migrations/project-migrations";
import type { Admin } from "../engine/admin";
import { presumedSecretNotices } from "../engine/declarations/presumed-secrets";
import { limits } from "../engine/limits";
import { compareWithDatabase } from "../engine/model/compare-with-database";
import { searchIndexNotices } from "../engine/records/search-indexes";
import { Refusal } from "../engine/refusal";
import { sweep } from "../engine/sweep";
import { logError } from "../logging/log";
import { NOTICE } from "../logging/notice";
import { publicUrl } from "../web/check-request";
import { type Running, shared } from "../web/own-server";

interface Application {
  admin: Admin;
  database: DatabaseOptions;
  hasOwnSignIn: boolean;
}

const HOUR_MS = 3_600_000;

/** After a failure, the next request tries again. */
export function startUp(application: Application): Promise<Running> {
  if (shared.stapleStartUp) return shared.stapleStartUp;
  const starting = start(application);
  shared.stapleServer?.onStartUp(starting);
  shared.stapleStartUp = starting.catch((error: unknown) => {
    shared.stapleStartUp = undefined;
    // A refusal would be shown on the page, and these are for the log.
    throw error instanceof Refusal ? new Error(error.message) : error;
  });
  return shared.stapleStartUp;
}

async function start({ admin, database, hasOwnSignIn }: Application): Promise<Running> {
  if (database.migrations) await applyMigrations(urlOf(database), database.migrations, STAPLE_SCHEMA);
  const db = sharedClient(database);
  if (hasOwnSignIn) await offerFirstUser(admin, db);
  for (const notice of await noticesFor(admin, db)) console.warn(NOTICE + notice);

  const cleanUp = (): Promise<unknown> =>
    Promise.all([sweep(admin, db), forgetExpired(db)]).catch((error: unknown) =>
      logError("The hourly clean-up failed.", error),
    );
  let latest = cleanUp();
  const timer = setInterval(() => (latest = cleanUp()), HOUR_MS).unref();
  return {
    limits,
    async stop() {
      clearInterval(timer);
      await latest;
      await db.$disconnect();
    },
  };
}

async function offerFirstUser({ urls }: Admin, db: Database): Promise<void> {
  const { STAPLE_ADMIN_EMAIL: email, STAPLE_ADMIN_PASSWORD: password } = process.env;
  if (email && password && (await createFirstUser(db, { email, password })))
    console.log(`Created the administrator ${email}.`);
  if (!hasAuthSecret()) return console.warn(NO_SECRET);
  if (await hasUsers(db)) return;
  const origin =
    publicUrl()?.origin ?? shared.stapleServer?.origin ?? `http://localhost:${process.env.PORT || 3000}`;
  console.log(`Create the first administrator at ${origin}${setupPath(urls, authSecret())}`);
}

async function noticesFor(admin: Admin, db: Database): Promise<string[]> {
  const differences = (await compareWithDatabase(db, admin.schema)).filter(({ isBreaking }) => isBreaking);
  return [
    ...differences.map(({ message }) => `${message} \`staple check\` says what to do.`),
    ...(await searchIndexNotices(db, admin)),
    // Staple's own server has said this, with the other notices of its build.
    ...(shared.stapleServer ? [] : presumedSecretNotices(admin)),
  ];
}
