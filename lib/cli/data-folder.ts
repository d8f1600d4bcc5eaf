import { Refusal } from "../engine/refusal";
import type { Settings } from "./settings";

/** Does work in the data folder, and turns the system's refusal of a file into a sentence. */
export async function inDataFolder<T>(
  { dataFolder }: Settings,
  work: (folder: string) => Promise<T>,
): Promise<T> {
  try {
    return await work(dataFolder);
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    throw new Refusal(
      `The data folder ${dataFolder} cannot be used (${error.message}): mend that, or set STAPLE_DATA_DIR to another folder.`,
    );
  }
}
