import { createHmac } from "node:crypto";
import { setFlagsFromString } from "node:v8";
import next from "next";
import { setupPath } from "../../auth/setup";
import { retryWhileAway } from "../../database/retry-while-away";
import { Refusal } from "../../engine/refusal";
import { captureConsole } from "../../logging/capture-console";
import { log, logError } from "../../logging/log";
import type { Upkeep, UpkeepHandover } from "../../web/upkeep";
import { root } from "../project";
import type { Settings } from "../settings";
import { createHttpServer } from "./http-server";
import { listen, localOrigin } from "./listen";
import { NOTICE } from "./run-check";

const HOUR_MS = 3_600_000;

/** Serves the application from this process, and returns the function that stops it. */
export async function openApplication(
  settings: Settings,
  { dev, secret, databaseUrl }: { dev: boolean; secret: string; databaseUrl: string },
): Promise<() => Promise<void>> {
  // Left alone, V8 lets garbage grow to three times the live data before it collects.
  if (!dev) setFlagsFromString("--heap-growing-percent=10");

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
  const [upkeep] = await Promise.all([
    new Promise<Upkeep>((resolve) => ((globalThis as UpkeepHandover).takeStapleUpkeep = resolve)),
    app.prepare(),
  ]);
  // A build may have come between the migrations and now, and the database may be restarting.
  const { needsSetup } = await retryWhileAway(() => prepareData(upkeep, settings));

  const { server, drain } = createHttpServer(app.getRequestHandler(), {
    dev,
    publicUrl: settings.authUrl ? new URL(settings.authUrl) : null,
  });
  await listen(server, settings);
  // In development, Next's own messages are the more useful.
  const releaseConsole = dev ? undefined : captureConsole();
  const stopSweeping = sweepHourly(upkeep);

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
    await upkeep.disconnect();
    releaseConsole?.();
  };
}

async function prepareData(upkeep: Upkeep, { administrator }: Settings): Promise<{ needsSetup: boolean }> {
  if (administrator && (await upkeep.createFirstUser(administrator).catch(asOwnRefusal))) {
    console.log(`Created the administrator ${administrator.email}.`);
  }
  const needsSetup = !(await upkeep.hasUsers());
  for (const notice of await upkeep.notices()) console.warn(NOTICE + notice);
  return { needsSetup };
}

/** Next's bundle has its own copy of the class. */
function asOwnRefusal(error: Error): never {
  throw error.name === "Refusal" ? new Refusal(error.message) : error;
}

function sweepHourly(upkeep: Upkeep): () => Promise<void> {
  const run = (): Promise<unknown> =>
    upkeep.sweep().catch((error: unknown) => logError("The hourly clean-up failed.", error));
  let latest = run();
  const timer = setInterval(() => (latest = run()), HOUR_MS).unref();
  return async () => {
    clearInterval(timer);
    await latest;
  };
}
