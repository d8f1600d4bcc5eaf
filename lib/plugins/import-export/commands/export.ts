import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import type { Settings } from "../../../cli/settings";
import { Refusal } from "../../../engine/refusal";
import { exportList, READABLE } from "../export";
import { withResource } from "./with-resource";

interface Options {
  format: string;
  query: string;
  readable?: boolean;
  output?: string;
  as?: string;
}

export function exportCommand(
  settings: Settings,
  name: string,
  { format, query, readable, output, as }: Options,
): Promise<void> {
  // Standard output is the file, so any other message must keep out of it.
  console.log = console.error;
  return withResource(settings, name, as, async (context, resource) => {
    const searchParams = new URLSearchParams(query);
    if (readable) searchParams.set(READABLE, "true");
    const { content } = await exportList(context, resource, searchParams, format);
    await pipeline(content, output ? createWriteStream(output) : process.stdout).catch(
      (error: NodeJS.ErrnoException) => {
        if (error.code !== "EPIPE")
          throw error.syscall ? new Refusal(`The export could not be written: ${error.message}`) : error;
      },
    );
  });
}
