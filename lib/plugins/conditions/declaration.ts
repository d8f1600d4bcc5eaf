import type { Admin, Resource } from "../../engine/admin";
import type { Names, Unchecked } from "../../engine/lists/declaration";
import { columnOf, modelOf, named, relationOf } from "../../engine/model/lookup";
import { Refusal } from "../../engine/refusal";

declare module "../../engine/lists/declaration" {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  interface ListDeclaration<N extends Names = Unchecked, PatchKey = string> {
    /**
     * The only fields and relations that conditions may use, such as "title" and "customer.phone", or false for
     * none. By default all that the user may read.
     */
    conditions?:
      (N["path"] | N["filtered"] | N["children"] | N["searched"] | `${N["filtered"]}.${string}`)[] | false;
  }
}

export function checkOffer({ schema }: Admin, { model: start, declaration }: Resource): void {
  const offer: unknown = declaration.list?.conditions ?? false;
  if (offer === false) return;
  if (!Array.isArray(offer) || offer.some((name) => typeof name !== "string"))
    throw new Refusal("Give a list of fields and relations, or false.");
  for (const name of offer as string[]) {
    const steps = name.split(".");
    const last = steps.pop() ?? "";
    const model = steps.reduce((from, step) => modelOf(schema, relationOf(from, step).model), start);
    if (!named(model.relations, last)) columnOf(model, last);
  }
}
