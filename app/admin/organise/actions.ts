"use server";

import { authorizeAdministrator, submitForm } from "@/lib/engine";
import { organise } from "@/lib/resources/organise";
import { type Answer, answerForm, stay } from "@/lib/web";

export async function organiseAction(_previous: Answer | null, data: FormData): Promise<Answer> {
  return answerForm(data, async (context) => {
    authorizeAdministrator(context);
    return stay(await submitForm(context, organise, data));
  });
}
