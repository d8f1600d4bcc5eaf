// A request gets its turn only once all of it has arrived, so a client that stalls holds up no one.
import type { IncomingMessage, ServerResponse } from "node:http";
import { limits } from "../../engine/limits";

export type Received = Buffer[] | "too large" | "no room" | "gone";

/** Bodies of this size are always taken, however many large ones are on their way. */
const SMALL_BYTES = 2 ** 20;

/** Returns a function that reads a request's body, and puts it back for Next.js to read. */
export function createBodyReceiver(): (
  request: IncomingMessage,
  response: ServerResponse,
) => Promise<Received> {
  let bytesHeld = 0;
  return (request, response) =>
    new Promise((resolve) => {
      const chunks: Buffer[] = [];
      let size = 0;
      const settle = (outcome: Received): void => {
        request.off("readable", read);
        if (outcome === chunks) for (const chunk of chunks.toReversed()) request.unshift(chunk);
        // The connection stays open: a browser that is cut off while sending shows its own error, not the answer.
        else request.resume();
        resolve(outcome);
      };
      function read(): void {
        for (let chunk: Buffer | null; (chunk = request.read());) {
          chunks.push(chunk);
          size += chunk.length;
          bytesHeld += chunk.length;
          if (size > limits.requestBytes) return settle("too large");
          if (size > SMALL_BYTES && bytesHeld > 4 * limits.requestBytes) return settle("no room");
        }
        if (request.complete) settle(chunks);
      }
      response.once("close", () => {
        bytesHeld -= size;
        resolve("gone");
      });
      if (Number(request.headers["content-length"]) > limits.requestBytes) resolve("too large");
      else request.on("readable", read);
    });
}

export function hasBody({ headers }: IncomingMessage): boolean {
  return Number(headers["content-length"]) > 0 || "transfer-encoding" in headers;
}
