"use server";

import { submitForm } from "@/lib/engine";
import { authorizeAdministrator } from "@/lib/engine/access/rules";
import { organise } from "@/lib/resources/organise";
import type { Answer } from "@/lib/web/answer";
import { answerForm, stay } from "@/lib/web/answer-form";

export async function organiseAction(_previous: Answer | null, data: FormData): Promise<Answer> {
  return answerForm(data, async (context) => {
    authorizeAdministrator(context);
    return stay(await submitForm(context, organise, data));
  });
}
