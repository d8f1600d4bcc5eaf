import type { Context } from "../context";
import { Refusal } from "../refusal";

export const ADMINISTRATOR = "admin";

export class Forbidden extends Refusal {}

/** Access is denied unless granted, and only administrators have a grant. */
export function authorize({ user }: Context): void {
  if (user.role !== ADMINISTRATOR) throw new Forbidden("Your role gives you no access to this.");
}
