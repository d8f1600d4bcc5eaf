import { constants } from "node:os";
import { keptSecret } from "../../database/secrets";
import { Refusal } from "../../engine/refusal";
import { log } from "../../logging/log";
import { inDataFolder } from "../data-folder";
import { generate } from "../generate";
import { host } from "../project";
import { build } from "../server/build";
import { checkPort } from "../server/listen";
import { runCheck } from "../server/run-check";
import { noticeSchemaChange } from "../server/schema-notice";
import type { Settings } from "../settings";
import { applyPending, withOwnDatabase } from "../with-database";

export async function start(settings: Settings, { dev = false }: { dev?: boolean }): Promise<void> {
  if (host)
    throw new Refusal(
      "Staple is a part of this application: start that as you always do, with `next start`.",
    );
  const nextSignal = trapSignals();
  log.level = settings.logLevel;
  Object.assign(process.env, {
    NODE_ENV: dev ? "development" : "production",
    NEXT_TELEMETRY_DISABLED: "1",
    STAPLE_OWN_SERVER: "1",
  });

  // What a wrong setting can break comes before the build, which is slow.
  await checkPort(settings);
  await withOwnDatabase(settings, async (databaseUrl) => {
    await applyPending(databaseUrl);
    const secret =
      settings.authSecret ?? (await inDataFolder(settings, (folder) => keptSecret(folder, "auth-secret")));

    await generate();
    // The comparison makes a scratch database, which is not something to do unasked on another's server.
    if (!settings.databaseUrl) await noticeSchemaChange(databaseUrl);
    if (dev) for (const notice of await runCheck()) console.warn(notice);
    else await build();

    const { openApplication } = await import("../server/application");
    const close = await openApplication(settings, { dev, secret, databaseUrl });
    await nextSignal();
    await close();
  });
}

/** SIGINT and SIGTERM exit at once, until the returned function is called to wait for one. */
function trapSignals(): () => Promise<void> {
  let react = (signal: NodeJS.Signals): void => process.exit(128 + constants.signals[signal]);
  // The listeners stay, since one Ctrl-C arrives twice: from the terminal, and passed on by npm.
  process.on("SIGINT", (signal) => react(signal)).on("SIGTERM", (signal) => react(signal));
  return () => new Promise((resolve) => (react = () => resolve()));
}
