"use server";

import { accountForm, asAccountOwner } from "@/lib/auth/account-form";
import { withPasswordCheck } from "@/lib/auth/own-password";
import { database } from "@/lib/database/client";
import { submitForm } from "@/lib/engine";
import type { Answer } from "@/lib/web/answer";
import { answerForm, leave, stay } from "@/lib/web/answer-form";

export async function accountAction(_previous: Answer | null, data: FormData): Promise<Answer> {
  return answerForm(data, async (context) => {
    const [owner, subject] = asAccountOwner(context);
    const outcome = await withPasswordCheck(database(), context.user, (check) =>
      submitForm(owner, accountForm(context.admin, check), data, subject),
    );
    // Loading the page again shows a new name in the sidebar too.
    return "unsaved" in outcome && outcome.unsaved.length === 0
      ? leave("/admin/account", outcome.message)
      : stay(outcome);
  });
}
