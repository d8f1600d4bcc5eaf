// Checks the declarations at start, and works out what each role may only propose.
import { checkRole } from "../../engine/access/check-access";
import { expandNames, systemUser } from "../../engine/access/rules";
import type { Admin } from "../../engine/admin";
import type { Section } from "../../engine/forms/form";
import { modelOf, named } from "../../engine/model/lookup";
import type { Model } from "../../engine/model/metadata";
import { checkAmong, checkOptions } from "../../engine/options/check-options";
import { Refusal, withErrorContext } from "../../engine/refusal";
import { APPROVAL_OPTIONS, type ApprovalOptions } from "./declaration";

/** What needs approval in one model. */
export interface Approval extends ApprovalOptions {
  /** For each role, every write, or those of these columns and many-to-many relations. */
  roles: Map<string, true | Set<string>>;
}

declare module "../../engine/admin" {
  interface Admin {
    approvals?: Map<Model, Approval>;
  }
}

export function compileApprovals(admin: Admin): Map<Model, Approval> {
  const approvals = new Map<Model, Approval>();
  function approvalOf(model: Model): Approval {
    const approval = approvals.get(model) ?? { roles: new Map() };
    approvals.set(model, approval);
    return approval;
  }

  for (const declaration of admin.declarations) {
    const { approval, access = {} } = declaration;
    const model = modelOf(admin.schema, declaration.model);
    withErrorContext(`resource("${model.name}")`, () => {
      if (approval) {
        if (admin.declarations.find((other) => other.model === model.name) !== declaration)
          throw new Refusal(`Move "approval" to the first resource of ${model.name}. It holds for all.`);
        withErrorContext("approval", () => checkApproval(admin, approval));
        Object.assign(approvalOf(model), approval);
      }
      for (const [role, { needsApproval = false } = {}] of Object.entries(access)) {
        const held = withErrorContext(`access.${role}`, () => heldBy(admin, model, needsApproval));
        for (const [other, names] of held) {
          const { roles } = approvalOf(other);
          const known = roles.get(role) ?? [];
          roles.set(role, known === true || names === true || new Set([...known, ...names]));
        }
      }
    });
  }
  return approvals;
}

function checkApproval(admin: Admin, approval: ApprovalOptions): void {
  checkOptions(approval, APPROVAL_OPTIONS);
  for (const role of approval.reviewers ?? []) checkRole(admin, role);
}

type Held = [Model, true | Iterable<string>];

/** A section's or a relation's records are held back wherever they are edited, and a link from both of its ends. */
function heldBy(admin: Admin, model: Model, names: boolean | string[]): Held[] {
  if (typeof names === "boolean") return names ? [[model, true]] : [];
  if (!Array.isArray(names))
    throw new Refusal('"needsApproval" must be true, or a list of fields and sections.');
  const sections = admin.resourceOf(model)?.form.sections ?? [];
  const known = [
    ...Object.keys({ ...model.columns, ...model.relations }),
    ...sections.map(({ name }) => name),
  ];
  for (const name of names) checkAmong("needsApproval", name, known);

  const own = expandNames({ admin, user: systemUser("") }, model, names);
  const listed = sections.filter(({ name }) => names.includes(name));
  const plain = listed.find((section) => !section.model);
  if (plain) throw new Refusal(`needsApproval: "${plain.name}" stores nothing. Name what its hook writes.`);
  const related = [...own].flatMap((name): Held[] => {
    const relation = named(model.relations, name);
    if (!relation || relation.holdsKey) return [];
    const target = modelOf(admin.schema, relation.model);
    return [[target, relation.from.length === 0 ? [relation.opposite] : true]];
  });
  return [[model, own], ...related, ...listed.flatMap(heldBySection)];
}

function heldBySection({ model, relation, sections }: Section): Held[] {
  return [...(model && relation ? [[model, true] satisfies Held] : []), ...sections.flatMap(heldBySection)];
}
