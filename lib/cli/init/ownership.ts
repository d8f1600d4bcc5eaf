// Guesses which children are a part of their parent, as an invoice's lines are, and which only accumulate, as log entries do.
import type { Model, Relation } from "../../engine/model/metadata";
import { isNamedLikePosition } from "../../engine/model/position-names";
import { wordsOf } from "../../engine/wording";
import { isCreatable, parentsOf } from "./field-roles";

const PART = /\b(line|item|detail|row|position|option|step|variant|translation|address)(e?s)?$/;
const STREAM =
  /\b(log|event|session|message|comment|notification|token|audit|history|activity|view|visit|post|order|invoice|payment|transaction)s?$/;

/** The relation to the one parent in whose form a model's records are rows, if there is one. */
export function ownerOf(child: Model): Relation | undefined {
  if (!isCreatable(child) || STREAM.test(wordsOf(child.name))) return undefined;
  const ranked = parentsOf(child)
    .filter(({ required, model }) => required && model !== child.name)
    .map((parent) => ({ parent, claim: ownershipScore(child, parent) }))
    .filter(({ claim }) => claim > 0);
  return ranked.sort((one, other) => other.claim - one.claim)[0]?.parent;
}

function ownershipScore(child: Model, parent: Relation): number {
  const words = wordsOf(child.name);
  const isNamedAfter = words.startsWith(`${wordsOf(parent.model).replace(/s$/, "")} `);
  const leadsKey = child.key.length > 1 && parent.from.includes(child.key[0] ?? "");
  const cascades = parent.onDelete === "Cascade";
  const isPart = looksLikePart(child);
  if (isNamedAfter && (leadsKey || cascades || isPart)) return 3;
  // A model with children of its own, such as one that belongs to a tenant, gets its own pages.
  if (Object.values(child.relations).some(({ list, links }) => list && !links)) return 0;
  if (leadsKey || (cascades && isPart)) return 2;
  const isDated = Object.values(child.columns).some(
    ({ type, generated }) => type === "DateTime" && generated,
  );
  return cascades && !isDated ? 1 : 0;
}

/** Lines and the like are few by nature. Other rows, such as a playlist's tracks, may be thousands. */
export function looksLikePart(child: Model): boolean {
  return PART.test(wordsOf(child.name)) || positionOf(child) !== undefined;
}

export function positionOf(model: Model): string | undefined {
  return Object.values(model.columns).find(
    ({ name, type, list }) =>
      type === "Int" && !list && isNamedLikePosition(name) && !model.key.includes(name),
  )?.name;
}
