"use server";

import { authorizeAdministrator, submitForm } from "staple";
import { type Answer, stay } from "staple/next";
import { organise } from "@/lib/resources/organise";
import { answerForm } from "../staple";

export async function organiseAction(_previous: Answer | null, data: FormData): Promise<Answer> {
  return answerForm(data, async (context) => {
    authorizeAdministrator(context);
    return stay(await submitForm(context, organise, data));
  });
}
