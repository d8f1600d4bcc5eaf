import { once } from "node:events";
import { createServer, isIPv6, type Server } from "node:net";
import { Refusal } from "../../engine/refusal";
import type { Settings } from "../settings";

type Address = Pick<Settings, "host" | "port">;

export async function listen(server: Server, { host, port }: Address): Promise<void> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "EADDRINUSE") {
      throw new Refusal(`Port ${port} is already in use: stop what is using it, or set PORT to another.`);
    }
    if (code === "EACCES")
      throw new Refusal(`This user may not listen on port ${port}: set PORT to 1024 or more.`);
    throw new Refusal(`Cannot listen on ${host} (${code}): set HOST to an address of this machine.`);
  }
}

export async function checkPort(address: Address): Promise<void> {
  const probe = createServer((socket) => socket.destroy());
  await listen(probe, address);
  await once(probe.close(), "close");
}

/** Where this machine reaches the server. */
export function localOrigin({ host, port }: Address): string {
  const reachable = { "0.0.0.0": "127.0.0.1", "::": "::1" }[host] ?? host;
  return `http://${isIPv6(reachable) ? `[${reachable}]` : reachable}:${port}`;
}
