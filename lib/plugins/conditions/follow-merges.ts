import type { Context } from "../../engine/context";
import { encodeKey, decodeKey } from "../../engine/model/keys";
import { toExactText } from "../../engine/model/exact-text";
import type { Model } from "../../engine/model/metadata";
import { withSurvivors } from "../../engine/records/by-key-or-lookup";
import type { Condition, Test } from "./condition";

/** The same condition, with the survivor in place of each related record that has since been merged into another. */
export async function followMerges(
  context: Context,
  condition: Condition,
  isRelated = false,
): Promise<Condition> {
  switch (condition.kind) {
    case "not":
      return { ...condition, part: await followMerges(context, condition.part, isRelated) };
    case "related":
      return { ...condition, where: await followMerges(context, condition.where, true) };
    case "test":
      return followInTest(context, condition, isRelated);
    default: {
      const parts = condition.parts.map((part) => followMerges(context, part, isRelated));
      return { ...condition, parts: await Promise.all(parts) };
    }
  }
}

async function followInTest(context: Context, test: Test, isRelated: boolean): Promise<Test> {
  const model = test.operator === "in" && !test.mode && modelChosenBy(test, isRelated);
  if (!model) return test;
  const [column = ""] = model.key;
  const keys = test.values.map((value) => encodeKey([column], { [column]: value }));
  const survivors = await withSurvivors(context, model, keys);
  const values = test.values.map((value, at) => {
    if (survivors[at] === keys[at]) return value;
    const id = decodeKey(model, survivors[at] ?? "")?.[column];
    return typeof id === "number" ? id : toExactText(id);
  });
  return { ...test, values };
}

/** The model of which the test names records by their id. */
function modelChosenBy({ field: { reference, model, name } }: Test, isRelated: boolean): Model | undefined {
  const [target, column] = reference ? [reference.target.model, reference.relation.to.join()] : [model, name];
  return (reference ?? isRelated) && target.key.length === 1 && target.key[0] === column ? target : undefined;
}
