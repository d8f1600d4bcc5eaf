import { EventEmitter, once } from "node:events";
import { request } from "node:http";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test, vi } from "vitest";
import { freePort } from "../../database/embedded/free-port";
import { limits } from "../../engine/limits";
import { createHttpServer } from "./http-server";
import { listen, localOrigin } from "./listen";

async function serve(handle: Parameters<typeof createHttpServer>[0]) {
  const address = { host: "127.0.0.1", port: await freePort() };
  const { server, drain } = createHttpServer(handle, { dev: false, publicUrl: null });
  await listen(server, address);
  onTestFinished(drain);
  return { url: localOrigin(address), address, drain };
}

test("an oversized request is refused before its body is sent, with the limit", async () => {
  const handle = vi.fn();
  const { url } = await serve(handle);
  const upload = request(url, { method: "POST", headers: { "Content-Length": limits.requestBytes + 1 } });
  upload.flushHeaders();
  const [response] = await once(upload, "response");

  expect(response.statusCode).toBe(413);
  expect(await text(response)).toContain(`limit of ${limits.requestBytes / 1024 / 1024} MB`);
  expect(handle).not.toHaveBeenCalled();
  upload.destroy();
});

test.each([
  ["a page for a browser on this machine", "/admin", {}, ""],
  ["a script", "/_next/static/a.js", {}, "gzip"],
  ["a page through a proxy", "/admin", { "x-forwarded-for": "192.0.2.1" }, "gzip"],
])("whether %s may be compressed", async (_, path, headers, encoding) => {
  const { url } = await serve(async (sent, response) => void response.end(sent.headers["accept-encoding"]));
  const answer = await fetch(url + path, { headers: { "accept-encoding": "gzip", ...headers } });
  expect(await answer.text()).toBe(encoding);
});

test("stopping waits for a running request, but not for a silent connection, and takes no new one", async () => {
  const steps = new EventEmitter();
  const { url, address, drain } = await serve(async (_, response) => {
    steps.emit("started");
    await once(steps, "finish");
    response.end("saved");
  });
  const silenced = once(connect(address), "close");
  const answer = fetch(url);
  await once(steps, "started");

  const drained = drain();
  await expect(fetch(url)).rejects.toThrow();
  steps.emit("finish");
  expect(await (await answer).text()).toBe("saved");
  await Promise.all([drained, silenced]);
});
