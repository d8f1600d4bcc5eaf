// What is done once in each process, before its first request is answered.
import { AsyncLocalStorage } from "node:async_hooks";
import { after } from "next/server";
import { checkSearchRewriting } from "../database/check-search-rewriting";
import { type Database, type DatabaseOptions, disconnect, sharedClient, urlOf } from "../database/client";
import { databaseNotices } from "../database/notices";
import { ignoredParameterNotices, readDatabaseUrl } from "../database/url";
import type { Admin } from "../engine/admin";
import { presumedSecretNotices } from "../engine/declarations/presumed-secrets";
import { languageCodes } from "../engine/i18n/catalogues";
import { readTag } from "../engine/i18n/languages";
import { limits } from "../engine/limits";
import { compareWithDatabase } from "../engine/model/compare-with-database";
import { STAPLE_SCHEMA } from "../engine/model/own-names";
import type { BackgroundWork, Process } from "../engine/plugin";
import { searchIndexNotices } from "../engine/records/search-indexes";
import { Refusal } from "../engine/refusal";
import { sweep } from "../engine/sweep";
import { logError } from "../logging/log";
import { NOTICE } from "../logging/notice";
import { type Instance, type Running, shared } from "../web/own-server";
import { isServerless } from "../web/serverless";
import type { WebPlugin } from "./plugin";

interface Application {
  admin: Admin;
  database: DatabaseOptions;
  /** Absent where the host application signs users in. */
  signIn?: WebPlugin["signIn"];
}

/** Runs start-up outside the request's async context. Otherwise a job's `cookies()` would be the first visitor's. */
const outsideRequests = AsyncLocalStorage.snapshot();

const SWEEP_MS = 60 * 60_000;

/** After a failure, the next request tries again. */
export function startUp(application: Application): Promise<Running> {
  const { admin, database } = application;
  const url = urlOf(database);
  const instance = (shared.stapleInstance ??= begin(application));
  // Background work and the session's cookie exist once in a process.
  if (url !== instance.url) {
    throw new Error(
      `The Staple at ${admin.urls.home} has another database URL than the one that this process already serves. ` +
        "Run each database's Staple in a process of its own. If you have changed the URL, restart the server.",
    );
  }
  // Next.js loads the declarations once for each bundle, and again at each edit in development. The latest run the jobs.
  instance.latest = admin;
  instance.mounts.set(admin.urls.home, admin);
  // Each new instance would sweep again.
  const isLeftToCron = isServerless() && Boolean(process.env.CRON_SECRET);
  if (!admin.isSweptByPlugin && !isLeftToCron && Date.now() > instance.nextSweep) {
    instance.nextSweep = Date.now() + SWEEP_MS;
    const sweeping = outsideRequests(() =>
      instance.running.then(() => sweep(admin, sharedClient(database))),
    ).catch((error: unknown) => logError("The hourly clean-up failed.", error));
    if (isServerless()) after(sweeping);
  }
  return instance.running;
}

function begin(application: Application): Instance {
  const starting = outsideRequests(
    start,
    application,
    (home = "") => instance.mounts.get(home) ?? instance.latest,
  );
  shared.stapleServer?.onStartUp(starting);
  const instance: Instance = {
    url: urlOf(application.database),
    latest: application.admin,
    mounts: new Map(),
    nextSweep: 0,
    running: starting.catch((error: unknown) => {
      shared.stapleInstance = undefined;
      // A refusal would be shown on the page, and these are for the log.
      throw error instanceof Refusal ? new Error(error.message) : error;
    }),
  };
  return instance;
}

async function start({ admin, database, signIn }: Application, adminAt: Process["admin"]): Promise<Running> {
  const url = urlOf(database);
  const migrate =
    process.env.STAPLE_MIGRATE === "false"
      ? (await import("../database/migrations/check-migrated")).checkMigrated
      : (await import("../database/migrations/apply")).applyMigrations;
  if (database.migrations) await migrate(url, database.migrations, STAPLE_SCHEMA);
  const db = sharedClient(database);
  await checkSearchRewriting(db);
  const notices = await noticesFor(admin, db, url);
  for (const plugin of admin.plugins) notices.push(...((await plugin.check?.(admin, db)) ?? []));
  await signIn?.start(admin, db);
  for (const notice of notices) console.warn(NOTICE + notice);

  const { poolSize } = readDatabaseUrl(url);
  const mayWork = process.env.STAPLE_WORKER !== "false";
  const isWorker = mayWork && !isServerless();
  const startWork = (role: Pick<Process, "isWorker" | "afterResponse">): BackgroundWork[] =>
    admin.plugins.flatMap((plugin) => plugin.start?.({ admin: adminAt, db, poolSize, ...role }) ?? []);
  const work = startWork({ isWorker, afterResponse: mayWork && !isWorker ? after : undefined });
  return {
    limits,
    startWork: () => (isWorker ? [] : outsideRequests(startWork, { isWorker: true })),
    // Only a page can ask who the host application has signed in.
    mayBeSignedIn: signIn?.mayBeSignedIn ?? (async () => true),
    stopWorker: async () => void (await Promise.all(work.map((each) => each.stop()))),
    disconnect: () => disconnect(db),
  };
}

async function noticesFor(admin: Admin, db: Database, url: string): Promise<string[]> {
  const differences = (await compareWithDatabase(db, admin.schema)).filter(({ isBreaking }) => isBreaking);
  const locale = process.env.STAPLE_LOCALE;
  return [
    ...(locale && !readTag(locale)
      ? [
          `STAPLE_LOCALE names no language that has messages, so English is used. There are: ${languageCodes().join(", ")}.`,
        ]
      : []),
    ...differences.map(({ message }) => `${message} \`staple check\` says what to do.`),
    ...(await searchIndexNotices(db, admin)),
    ...(await databaseNotices(db, admin)),
    // A host's URL is also its own client's.
    ...(shared.stapleServer ? ignoredParameterNotices(url) : []),
    // Staple's own server has already printed these after its build.
    ...(shared.stapleServer ? [] : presumedSecretNotices(admin)),
  ];
}
