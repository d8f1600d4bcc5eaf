import { createHmac } from "node:crypto";
import next from "next";
import { createFirstUser, setupPath } from "../../auth/setup";
import { forgetExpired } from "../../auth/sessions";
import { hasUsers } from "../../auth/users";
import { createDatabase } from "../../database/client";
import { sweep } from "../../engine/sweep";
import type { PrismaClient } from "../../generated/prisma/client";
import { captureConsole } from "../../logging/capture-console";
import { log, logError } from "../../logging/log";
import { admin } from "../../resources/index";
import { root } from "../project";
import type { Settings } from "../settings";
import { createHttpServer } from "./http-server";
import { listen, localOrigin } from "./listen";

const HOUR_MS = 3_600_000;

/** Serves the application from this process, and returns the function that stops it. */
export async function openApplication(
  settings: Settings,
  { dev, secret, databaseUrl }: { dev: boolean; secret: string; databaseUrl: string },
): Promise<() => Promise<void>> {
  // Not the shared client: that one must come from Next's bundle, whose error classes the pages test for.
  const db = createDatabase(databaseUrl);
  if (settings.administrator && (await createFirstUser(db, settings.administrator))) {
    console.log(`Created the administrator ${settings.administrator.email}.`);
  }
  const needsSetup = !(await hasUsers(db));

  const origin = localOrigin(settings);
  Object.assign(process.env, {
    DATABASE_URL: databaseUrl,
    AUTH_SECRET: secret,
    NEXT_SERVER_ACTIONS_ENCRYPTION_KEY: createHmac("sha256", secret)
      .update("server actions")
      .digest("base64"),
    // As `next start` does. Without it, an action that redirects fetches its page from the Host header.
    __NEXT_PRIVATE_ORIGIN: origin,
  });
  const app = next({ dev, webpack: true, dir: root, hostname: settings.host, port: settings.port });
  await app.prepare();
  const { server, drain } = createHttpServer(app.getRequestHandler(), {
    dev,
    publicUrl: settings.authUrl ? new URL(settings.authUrl) : null,
  });
  await listen(server, settings);
  // In development, Next's own messages are the more useful.
  const releaseConsole = dev ? undefined : captureConsole();
  const stopSweeping = sweepHourly(db);

  if (needsSetup) {
    console.log(
      `Create the first administrator at ${new URL(setupPath(secret), settings.authUrl ?? origin)}`,
    );
  }
  console.log(`Staple is running at ${origin}`);

  return async () => {
    log.info("Stopping, once the running requests have finished.");
    await drain();
    await stopSweeping();
    await app.close();
    await db.$disconnect();
    releaseConsole?.();
  };
}

function sweepHourly(db: PrismaClient): () => Promise<void> {
  const run = (): Promise<unknown> =>
    Promise.all([sweep(admin, db), forgetExpired(db)]).catch((error: unknown) =>
      logError("The hourly clean-up failed.", error),
    );
  let latest = run();
  const timer = setInterval(() => (latest = run()), HOUR_MS).unref();
  return async () => {
    clearInterval(timer);
    await latest;
  };
}
