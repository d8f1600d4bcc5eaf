import { once } from "node:events";
import { createServer, request } from "node:http";

/** A proxy that sends each request to the next port, whoever it is from. Posts take turns among themselves. */
export async function roundRobin(port: number, targets: number[]): Promise<{ close(): void }> {
  const turns = new Map<string | undefined, number>();
  const proxy = createServer((incoming, outgoing) => {
    const { method, url: path } = incoming;
    const turn = (turns.get(method) ?? 0) + 1;
    turns.set(method, turn);
    const headers = { ...incoming.headers, "x-forwarded-for": incoming.socket.remoteAddress };
    const onward = request(
      { host: "127.0.0.1", port: targets[turn % targets.length], method, path, headers },
      (answer) => answer.pipe(outgoing.writeHead(answer.statusCode!, answer.headers)),
    );
    incoming.pipe(onward.on("error", () => outgoing.destroy()));
  });
  await once(proxy.listen(port, "127.0.0.1"), "listening");
  return { close: () => proxy.close().closeAllConnections() };
}
