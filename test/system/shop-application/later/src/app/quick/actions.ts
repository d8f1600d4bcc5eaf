"use server";

import { submitForm } from "staple";
import { type Answer, leave, stay } from "staple/next";
import { answerForm } from "../staff/office/staple";
import { quickForm } from "./form";

export async function saveQuick(_previous: Answer | null, data: FormData): Promise<Answer> {
  return answerForm(data, async (context) => {
    const outcome = await submitForm(context, quickForm, data);
    return outcome.status === "saved" ? leave("/", "Taken.") : stay(outcome);
  });
}
