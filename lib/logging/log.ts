// JSON lines on standard error. Standard output is for what a command says to a person.
import { type Logger, pino } from "pino";
import { currentResponse } from "../web/response-status";
import { describeError } from "./describe-error";
import { loggedPath } from "./without-secrets";

/** A reader that stalls costs lines, and never the server's time or memory. */
const BACKLOG_BYTES = 4 * 2 ** 20;

function createLog(): Logger {
  // Without a listener, a reader that goes away would end the process.
  process.stderr.on("error", () => {});
  return pino(
    { timestamp: pino.stdTimeFunctions.isoTime, formatters: { level: (level) => ({ level }) } },
    {
      write(line: string) {
        if (process.stderr.writableLength < BACKLOG_BYTES) process.stderr.write(line);
      },
    },
  );
}

// The server and Next's bundle each have a copy of this module.
const shared = globalThis as { stapleLog?: Logger };

export const log = (shared.stapleLog ??= createLog());

/** The only way for an error into the log, since an error may hold secrets. It names the request, if there is one. */
export function logError(message: string, error: unknown): void {
  const request = currentResponse.getStore()?.req;
  log.error(
    { method: request?.method, path: request && loggedPath(request.url), error: describeError(error) },
    message,
  );
}
