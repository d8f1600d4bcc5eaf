import type { Context } from "../../engine/context";
import { hasPlugin } from "../../engine/declarations/check-plugins";
import { Refusal } from "../../engine/refusal";
import { dryRun } from "../changes/dry-run";
import type { ChangeSummary, SummaryOptions } from "../changes/types";

declare module "../../engine/context" {
  interface Context {
    /** Set for a request of the API, which no person looks at. No preview is demanded of it. */
    isProgram?: boolean;
  }
}

/** What the work would do, for a program. It runs the application's hooks, so the application must have the plugin. */
export async function previewChange(
  context: Context,
  work: (context: Context) => Promise<unknown>,
  options?: SummaryOptions,
): Promise<ChangeSummary> {
  if (!hasPlugin(context.admin, "preview"))
    throw new Refusal(
      "This application offers no previews. Its developer can add previewPlugin() to its plugins.",
    );
  return (await dryRun(context, work, options)).summary;
}
