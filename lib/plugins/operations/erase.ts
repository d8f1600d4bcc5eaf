import type { RecordName } from "../../engine/catalog";
import type { Context } from "../../engine/context";
import { groupBy } from "../../engine/group-by";
import { ERASED_USER } from "../../engine/history/edits";
import { USER_MODEL } from "../../engine/model/own-names";
import { table } from "../../engine/model/table";
import { operationModel } from "./operation";

/** An operation keeps its counts, and loses the title of an erased record and the name of an erased user. */
export async function eraseFromOperations(
  { admin, db }: Context,
  record: RecordName,
  parts: RecordName[],
): Promise<string[]> {
  const model = operationModel(admin);
  if (!model) return [];
  const operations = table(db, model.name);
  const OR = [...groupBy([record, ...parts], (each) => each.model)].map(([name, group]) => ({
    model: name,
    key: { in: group.map(({ key }) => key) },
  }));
  await operations.updateMany({ where: { OR }, data: { key: null, title: "" } });
  if (record.model !== USER_MODEL) return [];
  const id = Number(record.key);
  await operations.updateMany({
    where: { userId: null, authorId: id },
    data: { userName: ERASED_USER.key, token: null },
  });
  await operations.updateMany({ where: { approverId: id }, data: { approverName: ERASED_USER.key } });
  return [];
}
