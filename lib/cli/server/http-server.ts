import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { limits } from "../../engine/limits";
import { log, logError } from "../../logging/log";
import { logRequest } from "../../logging/log-request";
import type { Deployment } from "../../web/check-request";
import { currentResponse } from "../../web/response-status";
import { admit } from "./admit";
import { createTurns } from "./turns";

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** How long running requests have to finish once the server is told to stop. */
const GRACE_MS = 20_000;

/** An address can name a whole page of ticked rows, and a request repeats it in several headers. */
const HEADER_BYTES = 64 * 1024;

const UNQUEUED = /^\/(_next\/|api\/health)/;

/** A server that refuses oversized requests, and the function that closes it after those that are running. */
export function createHttpServer(
  handle: Handler,
  deployment: Deployment,
): { server: Server; drain(): Promise<void> } {
  const inTurn = createTurns();
  const running = new Set<Promise<unknown>>();
  // Longer than the usual proxy's 60 s, so that a proxy never reuses a connection just as it is closed.
  const server = createServer(
    { keepAliveTimeout: 65_000, maxHeaderSize: HEADER_BYTES },
    (request, response) => {
      // Next.js rewrites the request's own.
      const [url = "", startedAt] = [request.url, performance.now()];
      response.on("close", () => logRequest(response, url, startedAt));
      if (Number(request.headers["content-length"]) > limits.requestBytes) return refuseSize(response);
      if (!admit(request, response, deployment)) return;
      if (!server.listening) response.setHeader("Connection", "close");

      const answer = (): Promise<void> => currentResponse.run(response, handle, request, response);
      const handled = (UNQUEUED.test(url) ? answer() : inTurn(answer)).catch((error: unknown) => {
        logError("A request failed.", error);
        response.destroy();
      });
      const finished: Promise<unknown> = Promise.allSettled([handled, once(response, "close")]).then(() =>
        running.delete(finished),
      );
      running.add(finished);
    },
  );

  async function drain(): Promise<void> {
    server.close();
    const deadline = Date.now() + GRACE_MS;
    while (running.size > 0 && Date.now() < deadline) await sleep(20);
    if (running.size > 0)
      log.warn({ requests: running.size }, "Requests that did not finish in time are cut off.");
    server.closeAllConnections();
  }
  return { server, drain };
}

/** The connection stays open: a browser that is cut off while sending shows its own error, not this one. */
function refuseSize(response: ServerResponse): void {
  response.writeHead(413, { "Content-Type": "text/plain; charset=utf-8" });
  response.end(
    `This request is over the limit of ${limits.requestBytes / 2 ** 20} MB. Go back and send less.\n`,
  );
}
