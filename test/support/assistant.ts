import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import {
  StreamableHTTPClientTransport,
  type StreamableHTTPClientTransportOptions,
} from "@modelcontextprotocol/sdk/client/streamableHttp.js";

/** The SDK's own client. `call` splits an answer into Staple's sentences and its data. */
export async function connectAssistant(
  url: string,
  headers: Record<string, string>,
  fetch?: StreamableHTTPClientTransportOptions["fetch"],
) {
  const client = new Client({ name: "test", version: "1" });
  await client.connect(new StreamableHTTPClientTransport(new URL(url), { requestInit: { headers }, fetch }));
  return {
    client,
    tools: async () => (await client.listTools()).tools.map(({ name }) => name),
    async call(name: string, input: Record<string, unknown> = {}) {
      const { content, isError = false } = (await client.callTool({ name, arguments: input })) as any;
      const text: string = content[0].text;
      const [, says = text, json = "null"] = /^(.*)\n<data>(.*)<\/data>$/s.exec(text) ?? [];
      return { text, says, isError, data: JSON.parse(json) };
    },
  };
}
