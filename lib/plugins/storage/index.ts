// The entry point "staple/plugins/storage": uploads into String columns, kept in the database or in a bucket.
import type { Plugin } from "../../engine/plugin";
import { checkSections, checkStorages } from "./check-declarations";
import { showFiles } from "./list-columns";
import { removeUnused } from "./remove-unused";
import { forgetErased, releaseDeleted, trackWrite } from "./track-uses";
import { STORAGE } from "./upload-kind";

export { s3Storage } from "./s3-storage";
export type { Storage } from "./storage";
export { upload } from "./upload-kind";

export function storagePlugin(): Plugin {
  return {
    name: STORAGE,
    setUp: checkSections,
    adaptColumn: showFiles,
    check: checkStorages,
    beforeDelete: releaseDeleted,
    afterWrite: trackWrite,
    async erase(context, record, parts) {
      await forgetErased(context, [record, ...parts]);
      return [];
    },
    sweep: removeUnused,
    web: () => import("./web"),
  };
}
