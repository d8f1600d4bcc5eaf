import type { UpkeepHandover } from "./lib/web/upkeep";

/** Next.js runs this as it starts. Staple's server waits for what it hands over. */
export function register(): void {
  if (process.env.NEXT_RUNTIME === "nodejs")
    (globalThis as UpkeepHandover).takeStapleUpkeep?.(
      import("./lib/web/upkeep").then(({ upkeep }) => upkeep),
    );
}
